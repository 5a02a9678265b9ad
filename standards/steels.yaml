title: Steels for the clutch shaft
source: Hassan (1986), the program listing in the appendix. Steel 7's tensile strength is hard to
  read in the scan (221 or 211); no check uses it
status: confirmed
units: {drawn_at: F, yield_strength: kpsi, tensile_strength: kpsi}
rows:
  - {name: 1, aisi: 3120, drawn_at: 1000, yield_strength: 91, tensile_strength: 112}
  - {name: 2, aisi: 4620, drawn_at: 800, yield_strength: 94, tensile_strength: 130}
  - {name: 3, aisi: 3130, drawn_at: 1000, yield_strength: 120, tensile_strength: 137}
  - {name: 4, aisi: 6150, drawn_at: 1000, yield_strength: 132, tensile_strength: 155}
  - {name: 5, aisi: 3120, drawn_at: 600, yield_strength: 145, tensile_strength: 162}
  - {name: 6, aisi: 9255, drawn_at: 1000, yield_strength: 160, tensile_strength: 180}
  - {name: 7, aisi: 3340, drawn_at: 800, yield_strength: 183, tensile_strength: 221}
  - {name: 8, aisi: 9840, drawn_at: 800, yield_strength: 197, tensile_strength: 218}
  - {name: 9, aisi: 3240, drawn_at: 600, yield_strength: 211, tensile_strength: 237}
  - {name: 10, aisi: 4340, drawn_at: 600, yield_strength: 234, tensile_strength: 260}
