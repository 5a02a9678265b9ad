"""Every quantity that a report shows or a formula names: its symbol, kind and label."""

from clutchwiz.spec import units as u
from clutchwiz.spec.units import Term

# fmt: off
_BY_KIND = {
    u.LENGTH: """
        outer_diameter D outer diameter; inner_diameter d inner diameter; thickness t thickness;
        radius R friction radius; facing_outer Df facing's outer diameter;
        facing_inner df facing's inner diameter; facing_wear wf wear of one facing;
        wear_room wmax half the facing's thickness; wear w wear of all plates;
        lift s lift of the pressure plate; min_diameter dmin least diameter for torsion;
        width b tooth width; hub_length l hub length; hub_diameter Dh hub's outer diameter;
        widest_tooth bmax widest tooth; longest_hub lmax longest hub;
        bearing_room Db room inside the release bearing;
        wire_diameter d wire diameter; largest_wire dmax thickest wire of this material;
        mean_diameter D mean coil diameter; coil_diameter Do outer coil diameter;
        free_length L0 free length; installed_length L1 installed length;
        min_length L2 shortest working length; solid_length Ls solid length;
        closed_length Lc solid length with clearance; stable_length Lb longest stable length;
        assembly_deflection y deflection at assembly; torque_deflection y' deflection under torque;
        circle_radius Rs radius of the spring circle; seat_pitch ps distance between seats;
        seat_room pmin room that a spring needs; plate_width B room across the plate;
        circumference U length of the spring circle; occupied Uz length that the springs take;
        corner_radius Rc radius of the windows' corners; bore_room Rmax radius free in the bore;
        window_radius Rw radius of the windows' inner edge; hub_room Rmin radius taken by the hub;
        web bw metal between the windows; window_room Lmax longest window that leaves a web;
        cone_height H cone height; contact_diameter D1 contact diameter;
        fulcrum_diameter d1 fulcrum diameter; bearing_diameter db bearing diameter;
        installed_deflection x installed deflection; worst_deflection xs edge deflection at most stress;
        thickest tmax thickest sheet; plate_rim Dp diameter of the pressure plate;
        least_fulcrum d1min smallest fulcrum;
        cover_room Dmax room in the cover; bearing_travel sb bearing travel;
        clearance c free play; pedal_travel sp pedal travel; travel_limit smax longest pedal travel;
        rolling_radius rd rolling radius; stiff_thickness ts usual least thickness;
        least_thickness tmin least thickness""",
    u.FORCE: """
        clamp_force F clamp force; target_force Ft clamp force asked for;
        worn_force Fw clamp force when worn; released_force Fr greatest force on release;
        load Ps load on one spring; released_load Pr load on one spring when released;
        solid_load Pc load on one spring when solid; preload P0 preload of one spring;
        least_force Fl least force on release; return_force Fmin force that returns the spring;
        clamp_new F clamp force when new; clamp_worn Fw clamp force when worn;
        release_load Fb release load; bearing_load Fb bearing load;
        bearing_limit Fbmax bearing's rating; pedal_force Fp pedal force;
        unassisted_force Fu pedal force without a servo; assistance Fa servo's force at the bearing;
        pedal_limit Fpmax heaviest pedal; peak_force Fmax greatest clamp force as it wears""",
    u.TORQUE: """
        engine_torque Me engine torque; torque_capacity Mc torque capacity;
        hub_torque Mh torque through one hub; shaft_torque Mc torque on the shaft;
        slip_torque Mc clutch torque in slip; road_torque Mr road torque at the clutch;
        stop_torque Ms torque at one plate's stop; preload_torque M0 preload torque;
        peak_capacity Mmax greatest torque capacity; shaft_rating Ma torque that the shaft may carry""",
    u.PRESSURE: """
        pressure p facing pressure; pressure_limit pmax allowed facing pressure;
        peak_pressure pw greatest facing pressure""",
    u.STRESS: """
        flank_pressure p flank pressure; flank_limit pmax allowed flank pressure;
        shear_limit tau_a allowed shear stress; tooth_shear tau shear stress in the teeth;
        yield_strength Sy yield strength; stress tau stress; stress_limit tau_a allowed stress;
        solid_stress tau_c stress when solid; solid_limit tau_s allowed stress when solid;
        installed_stress tau_1 stress as installed; tensile_strength Sut tensile strength;
        shear_strength Sus shear strength; endurance Ses endurance limit;
        shear_modulus G shear modulus; elastic_modulus E Young's modulus;
        hoop_stress sigma stress at point I; hoop_limit sigma_a allowed stress""",
    u.NUMBER: """
        faces i rubbing faces; plates n plates; friction_coefficient mu friction coefficient;
        reserve beta reserve; reserve_limit beta_min least reserve;
        worn_reserve beta_w reserve when worn; worn_limit beta_min least reserve when worn;
        splines z teeth; count z springs; index C spring index;
        least_index Cmin least index; most_index Cmax greatest index; wahl K Wahl factor;
        active_turns n active turns; total_turns nt total turns; least_turns nmin fewest turns;
        yield_fraction fy share of tensile strength; set_fraction fs share allowed when preset;
        fatigue_factor N safety against fatigue; fatigue_limit Nmin least safety;
        force_rise dF growth of force; force_rise_limit dFmax greatest growth;
        end_turns ne inactive turns; clamp_mismatch e difference from the stated clamp force;
        mismatch e difference from the stated value; tolerance emax tolerated difference;
        heat_share gamma share of the heat; efficiency eta efficiency;
        rolling_resistance f rolling resistance; ratio i overall ratio; needed_ratio imin ratio needed;
        lever_ratio il lever ratio; pedal_ratio ip pedal ratio; span_ratio k edge over plate travel;
        poisson nu Poisson's ratio; k1 K1 DIN 2092 factor; k2 K2 DIN 2092 factor;
        k3 K3 DIN 2092 factor; fingers zf fingers; height_ratio H/t cone height over thickness;
        disorder o largest ratio of neighbouring diameters; whole 1 one;
        locked nl starts that lock up; starts n starts; stop_factor ks stop factor""",
    u.AREA: "area A area of a face",
    u.VOLUME: "wear_volume V facing that may wear away",
    u.MASS: """
        mass m mass; vehicle_mass m mass with any trailer; trailer_mass mt trailer's mass;
        driven_mass md mass of the driven plates""",
    u.INERTIA: """
        engine_inertia Ie engine inertia; vehicle_inertia Iv vehicle inertia at the clutch;
        driven_inertia Id inertia of the driven plates""",
    u.SPEED: """
        top_speed wmax top engine speed; launch_speed w engine speed at launch;
        resonant_speed wr engine speed that excites it""",
    u.VELOCITY: "rim_speed v rim speed; rim_limit vmax allowed rim speed",
    u.RATE: "rate c spring rate",
    u.TWIST_RATE: "torsional_stiffness ct torsional stiffness of one plate",
    u.ANGLE: """
        wind_up phi wind-up to the stop; cone_angle alpha cone angle;
        least_angle amin least cone angle; most_angle amax greatest cone angle""",
    u.GRADIENT: "gradient a gradient; steepest amax steepest gradient",
    u.ENERGY: "slip_work L slip work; start_heat Q heat of a start on the level; heat Q heat",
    u.RISE: """
        temperature_rise dT temperature rise; rise_limit dTmax allowed rise;
        surface_rise dTs simulated rise of the surface; bulk_rise dTb simulated rise of the bulk;
        single dT single plate; intermediate dT twin, intermediate plate; main dT twin, main plate""",
    u.TEMPERATURE: """
        air T0 air temperature; surface_temperature Ts peak surface temperature;
        surface_limit Tsmax allowed at the surface; bulk_temperature Tb peak bulk temperature;
        bulk_limit Tbmax allowed in the bulk""",
    u.TIME: "interval tp time between starts",
    u.FREQUENCY: """
        surge_frequency fs surge frequency; surge_limit fmin twice the top engine speed;
        torsional_frequency ft first torsional frequency""",
    u.DENSITY: "density rho density",
    u.SPECIFIC_HEAT: "specific_heat cp specific heat",
    u.DISTANCE: "least_distance Smin shortest life; most_distance Smax longest life",
}
# fmt: on

TERMS = {
    name: Term(symbol, kind, label)
    for kind, entries in _BY_KIND.items()
    for name, symbol, label in (entry.split(maxsplit=2) for entry in entries.split(";"))
}
TERMS |= {
    name: Term("", u.NUMBER, name.replace("_", " "))
    for name in ("material", "series", "least_starts", "most_starts", "starts_per_km")
}
