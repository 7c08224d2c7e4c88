title: The loss behind volumetric efficiency
difficulty: 1
ask:
  answer:
    prompt: Which loss does the volumetric efficiency of a centrifugal pump measure?
    right: Leakage from the impeller's outlet back to its eye.
    wrong:
      - text: Drag of the water on the outer faces of the shrouds.
        feedback: That is disc friction, which takes power but no flow.
      - text: Friction in the bearings and in the packed gland.
        feedback: Those count in the mechanical efficiency.
      - text: Eddies where the water meets the blades at an angle.
        feedback: That is shock, a hydraulic loss, which takes head but no flow.
    explanation: >
      Some water that the impeller has already worked on escapes through the clearances. The
      volumetric efficiency is the delivered flow over the flow through the impeller.
