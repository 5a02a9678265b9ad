title: Sizes of friction facings
source: GB/T 5764, recommended sizes, as recalled; the standard itself was not opened
status: unconfirmed
units: {outer_diameter: mm, inner_diameter: mm, thickness: mm}
rows:
  - {outer_diameter: 160, inner_diameter: 110, thickness: 3.2}
  - {outer_diameter: 180, inner_diameter: 125, thickness: 3.5}
  - {outer_diameter: 200, inner_diameter: 140, thickness: 3.5}
  - {outer_diameter: 225, inner_diameter: 150, thickness: 3.5}
  - {outer_diameter: 250, inner_diameter: 155, thickness: 3.5}
  - {outer_diameter: 280, inner_diameter: 165, thickness: 3.5}
  - {outer_diameter: 300, inner_diameter: 175, thickness: 3.5}
  - {outer_diameter: 325, inner_diameter: 190, thickness: 3.5}
  - {outer_diameter: 350, inner_diameter: 195, thickness: 4}
  - {outer_diameter: 380, inner_diameter: 205, thickness: 4}
  - {outer_diameter: 405, inner_diameter: 220, thickness: 4}
  - {outer_diameter: 430, inner_diameter: 230, thickness: 4}
