title: Service agreement
description: An agreement put together from clauses, with a price list and service levels as appendices.

definitions:
  system:
    name: {type: text, label: Kind of system}
    units: {type: number, label: How many, min: 1}
    price: {type: number, label: Pounds a month for each, min: 0}
    fee: {type: computable, compute: "units * price"}

questions:
  reference: {type: text, label: Reference}
  client:
    type: structured
    label: Client
    fields:
      name: {type: text, label: Legal name}
      address: {type: textarea, label: Address}
  start: {type: date, label: First day}
  term: {type: period, label: Term}
  notice_days: {type: number, label: Days of notice, min: 14, max: 180, default: 90}
  systems: {type: list, label: Systems, item_label: System, uses: system, min_items: 1}
  support: {type: radio, label: Support, options: [office hours, around the clock]}
  personal_data: {type: bool, label: "Will we handle personal data for the client?"}

computables:
  monthly_fee: {compute: "systems|sum(attribute='fee')"}

component_defaults:
  country: England and Wales
