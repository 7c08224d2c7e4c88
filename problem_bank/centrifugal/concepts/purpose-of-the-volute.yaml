title: What the volute does
difficulty: 1
ask:
  answer:
    prompt: >
      What does the volute casing of a centrifugal pump do to the water that leaves the impeller?
    right: It turns part of its velocity head into pressure head.
    wrong:
      - text: It turns part of its pressure head into velocity head.
        feedback: >
          That is what a nozzle does. The water already leaves the impeller faster than is useful.
      - text: It raises its total head by doing more work on it.
        feedback: A fixed casing can do no work. Only the impeller adds energy.
      - text: It gives it whirl, ready for the delivery pipe.
        feedback: Whirl comes from the impeller, and is of no use in the pipe.
    explanation: >
      The casing collects the fast water from the rim and slows it in a widening passage. The
      pressure rises, although the total head falls a little through losses.
