title: Invoice
description: An invoice with VAT worked out, and a code that banking apps scan to pay it.

definitions:
  line:
    description: {type: text, label: Description}
    quantity: {type: number, label: Quantity, min: 1}
    price: {type: number, label: Unit price in euros, min: 0}
    amount: {type: computable, compute: "(quantity * price)|round(2)"}

questions:
  number: {type: text, label: Invoice number}
  order: {type: text, label: The customer's order number, required: false}
  customer:
    type: structured
    label: Customer
    fields:
      name: {type: text, label: Name}
      address: {type: textarea, label: Address}
  issued: {type: date, label: Date of issue, default: today}
  terms: {type: period, label: Time to pay}
  vat_rate: {type: number, label: VAT in per cent, min: 0, max: 30, default: 21}
  lines: {type: list, label: Lines, item_label: Line, uses: line, min_items: 1}

computables:
  net: {compute: "lines|sum(attribute='amount')"}
  vat: {compute: "(net * vat_rate / 100)|round(2)"}
  total: {compute: "net + vat"}
