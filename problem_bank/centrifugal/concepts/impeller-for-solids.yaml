title: An impeller for water with solids
difficulty: 1
ask:
  answer:
    prompt: >
      A pump must handle water that carries rags and coarse solids. Which impeller suits it best,
      and at what cost?
    right: An open impeller, at the cost of some efficiency.
    wrong:
      - text: A closed impeller, at the cost of some efficiency.
        feedback: A closed impeller is the most efficient kind, but its passages clog.
      - text: An open impeller, at the cost of needing two inlets.
        feedback: The number of inlets has nothing to do with the shrouds.
      - text: A closed impeller, at the cost of a lower speed.
        feedback: Running more slowly does not stop enclosed passages from clogging.
    explanation: >
      An open impeller has no shrouds to trap solids. More water slips past the edges of its
      blades, so it is less efficient than a closed one.
