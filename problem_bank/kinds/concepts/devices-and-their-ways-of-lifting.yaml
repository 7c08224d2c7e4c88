title: Ways of lifting water
difficulty: 2
ask:
  pairs:
    prompt: Which of these devices is correctly paired with the way in which it lifts water?
    right: "Hydraulic ram: impulse"
    wrong:
      - text: "Bucket and windlass: displacement"
        feedback: A bucket simply carries the water up, which is direct lift.
      - text: "Centrifugal pump: gas buoyancy"
        feedback: An impeller works by giving the water velocity.
      - text: "Piston pump: added velocity"
        feedback: A piston pushes the water out of a closed space.
    explanation: >
      A ram uses the impulse of a moving column that is suddenly stopped. A bucket lifts directly, a
      centrifugal pump adds velocity, a piston pump displaces, and an air lift uses gas buoyancy.
