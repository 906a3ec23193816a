title: Hall hire
description: An agreement for one hirer.

questions:
  hirer: {type: text, label: Name of the hirer, hint: As it should be printed}
  room:
    type: select
    label: Room
    options: [main hall, garden room]
    default: main hall
    help: 'The garden room has **no stage**. {{ kb_link("rooms", "Compare the rooms") }}'
  start: {type: date, label: First day, default: today}
  term: {type: period, label: Term}
  deposit: {type: amount, label: Deposit, currencies: [GBP, EUR]}
  catering: {type: bool, label: "Do you want catering?", followups: {yes: [guests]}}
  guests: {type: number, label: Number of guests, min: 1}
  _insert_questions_signature:
  extras:
    type: list
    label: Extras
    item_label: Extra
    fields:
      item: {type: text, label: What is needed}
  remarks: {type: textarea, label: Remarks, required: false}
  crowd: {type: warning, content: "{{ guests }} guests need a steward."}

groups:
  - {name: The booking, variables: [hirer, room, start, term, deposit]}
