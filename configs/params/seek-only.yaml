# Heads straight for the target, and avoids nothing.
format: 1
engine: builtin
controllers:
  default:
    combiner: {type: blend}
    behaviours:
      - {type: seek}
