title: Radial, mixed and axial flow in order
difficulty: 1
ask:
  order:
    prompt: >
      Which list runs from the pump suited to a high head and a low flow to the one suited to a low
      head and a high flow?
    right: Radial flow, mixed flow, axial flow
    wrong:
      - text: Axial flow, mixed flow, radial flow
        feedback: Think which impeller moves the water furthest from the shaft.
      - text: Mixed flow, radial flow, axial flow
        feedback: A mixed-flow impeller lies between the other two in shape.
      - text: Radial flow, axial flow, mixed flow
        feedback: A mixed-flow impeller lies between the other two in shape.
    explanation: >
      The further the water moves outwards through the impeller, the more head it can gain. The more
      nearly it flows along the shaft, the more flow a pump of that size can pass.
