label: Signature
inputs:
  party: {type: text}
  role: {type: text, label: Position of the person who signs}
