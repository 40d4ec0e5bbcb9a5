# The hybrid method with the defaults of Table I in Dockhorn et al.
format: 1
engine: builtin
controllers:
  default:
    combiner:
      type: context
      solver: hybrid
      dangerWeight: 0.49
      epsilon: 0.56
      receptors: 32
      dangerAngle: 89
      interestAngle: 89
      angleMapping: inverse-linear
      distanceMapping: inverse-linear
      blur: 0
      history: 0
      interpolation: true
      # Our additions, switched off.
      sizeAware: false
      margin: 0
      headingInterest: 0
      slowdown: 0
      beyondGoal: 1000
      prediction: 0
      # The paper gives no figures from here on. These suit the scenes in ../scenarios/paper.
      range: 8
      responseTime: 0.1
    behaviours:
      - {type: seek, range: 12, pickupWeight: 1, waypointWeight: 0.9, waypointFloor: 0.5}
