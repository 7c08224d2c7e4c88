title: Whirl from hub to tip
difficulty: 2
ask:
  answer:
    prompt: >
      An axial rotor with no inlet whirl does the same work on the water at every radius. Its hub
      diameter is half its tip diameter. How does the outlet whirl at the hub compare with that at
      the tip?
    right: It is twice as great.
    wrong:
      - text: It is half as great.
        feedback: >
          That is the ratio of the blade speeds. Their products with the whirl must be equal.
      - text: It is just the same.
        feedback: The slower hub would then do less work than the tip.
      - text: It is four times as great.
        feedback: Euler's equation holds the first power of the blade speed.
    explanation: >
      The work on each kilogram is the blade speed times the whirl. The hub has half the blade
      speed, so it needs twice the whirl.
