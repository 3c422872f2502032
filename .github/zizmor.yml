rules:
  unpinned-uses:
    config:
      policies:
        # A commit cannot name its own hash, so the project refers to itself by its release's tag.
        OWNER/cmake-matrix: ref-pin
        "*": hash-pin
