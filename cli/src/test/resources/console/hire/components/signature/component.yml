label: Signature
questions:
  signer: {type: text, label: Who signs}
