title: Preferred diameters of spring wire
source: Georgia Tech design qualifier data sheets (2003), table 13-2
status: confirmed
units: {diameter: mm}
rows:
  - {diameter: 2}
  - {diameter: 2.2}
  - {diameter: 2.5}
  - {diameter: 2.8}
  - {diameter: 3}
  - {diameter: 3.5}
  - {diameter: 4}
  - {diameter: 4.5}
  - {diameter: 5}
  - {diameter: 5.5}
  - {diameter: 6}
  - {diameter: 6.5}
  - {diameter: 7}
  - {diameter: 8}
  - {diameter: 9}
  - {diameter: 10}
  - {diameter: 11}
  - {diameter: 12}
  - {diameter: 13}
  - {diameter: 14}
  - {diameter: 15}
  - {diameter: 16}
