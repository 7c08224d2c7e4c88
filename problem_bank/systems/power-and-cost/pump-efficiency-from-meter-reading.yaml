title: A pump's efficiency from the electricity meter
difficulty: 2
statement: >
  {{ person }} tests a belt-driven irrigation pump where it stands. It delivers {{ Q }} of water
  against a total head of {{ H }}, while a meter shows that the motor draws {{ P_el }}. The makers
  give efficiencies of {{ eta_m }} for the motor and {{ eta_drive }} for the belt drive.
quantities:
  eta: efficiency of the pump alone
  eta_set: {meaning: efficiency of the whole set from wire to water, unit: "%", max: 100 %}
given:
  Q: 40 to 240 m^3/h step 10
  H: 12 to 45 m step 1
  P_el: {unit: kW, from: {eta: 52 to 80 % step 1}}
  eta_m: 84 to 93 % step 1
  eta_drive: 88 to 95 % step 1
laws:
  - hydraulic-power
  - says: The set's efficiency compares what the water gains with what the meter records.
    equation: eta_set = P_w/P_el
  - says: The power passes through the motor, the belt and the pump in turn, so their efficiencies multiply.
    equation: eta_set = eta_m*eta_drive*eta
    mistakes:
      - name: belt losses charged to the pump
        equation: eta_set = eta_m*eta
        feedback: The belt loses some power before it reaches the pump.
      - name: multiplied by the other efficiencies
        equation: eta = eta_set*eta_m*eta_drive
        feedback: The pump alone must be more efficient than the whole set.
ask:
  eta_set: {unit: "%", marks: 2}
  eta: {unit: "%", marks: 2}
example:
  given: {Q: 120 m^3/h, H: 24 m, P_el: 14.2 kW, eta_m: 90 %, eta_drive: 92 %}
  answers: {eta_set: 55.2676 %, eta: 66.7483 %}
