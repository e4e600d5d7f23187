title: Dynamic Client Registration Management
requirements:
  - section: '2'
    level: must
    rule: An entry opens only to its own registration access token.
    scenarios: [REG-250, REG-300]
  - section: '2'
    level: must
    rule: An entry is reached over TLS.
    scenarios: [REG-205]
  - section: '2.1'
    level: must
    rule: A read brings the entry, with status 200.
    scenarios: [REG-210]
  - section: '2.1'
    level: must
    rule: The entry of a client that does not exist answers 401.
    scenarios: [REG-260]
  - section: '2.1'
    level: must
    rule: A client that may not read, update or delete gets 403.
    unobservable: No standard request makes such a client.
  - section: '2.2'
    level: must
    rule: An update replaces the values that it names.
    scenarios: [REG-220, REG-226, REG-110]
  - section: '2.2'
    level: must
    rule: A client cannot set its own secret.
    scenarios: [REG-230]
  - section: '2.2'
    level: must
    rule: An update is about the client that it is sent for, which has to exist.
    scenarios: [REG-310, REG-317]
  - section: '2.3'
    level: must
    rule: A deletion is answered with 204.
    scenarios: [REG-240]
  - section: '2.3'
    level: must
    rule: A deleted client's id no longer works.
    scenarios: [REG-270, REG-275, REG-350]
  - section: '2.3'
    level: should
    rule: A deleted client's tokens are ended.
    scenarios: [REG-280]
  - section: '3'
    level: must
    rule: The answer has the entry's whole address and its token.
    scenarios: [REG-200]
  - section: '3'
    level: must
    rule: The secret and the token in the latest answer are the ones that work.
    scenarios: [REG-320]
  - section: '5'
    level: must
    rule: A registration access token ends with its client.
    scenarios: [REG-260]
  - section: '5'
    level: must
    rule: A registration access token cannot be guessed.
    unobservable: Judging that takes many registrations, which a shared server should be spared.
  - section: '5'
    level: should
    rule: A registration access token lasts as long as its client.
    unobservable: It would take the client's whole life to see.
