title: Metals for the pressure plate, the intermediate plate and the flywheel
source: Densities from the Georgia Tech design qualifier data sheets (2003), table C-1; specific
  heats and conductivities are typical values, as recalled
status: unconfirmed
units: {density: kg/m3, specific_heat: J/(kg.K), conductivity: W/(m.K)}
rows:
  - {name: cast-iron, density: 7200, specific_heat: 481, conductivity: 48}
  - {name: ductile-iron, density: 6900, specific_heat: 500, conductivity: 33}
  - {name: steel, density: 7800, specific_heat: 470, conductivity: 45}
