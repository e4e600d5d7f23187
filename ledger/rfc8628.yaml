title: Device Authorization Grant
requirements:
  - section: '3.1'
    level: must
    rule: Unknown parameters are ignored.
    scenarios: [DEV-025]
  - section: '3.1'
    level: must
    rule: An empty parameter counts as left out.
    scenarios: [DEV-026]
  - section: '3.1'
    level: must
    rule: A confidential app authenticates when it asks for its codes.
    scenarios: [DEV-070, DEV-072, CLI-340]
  - section: '3.1'
    level: must
    rule: No member of an answer is repeated.
    scenarios: [DEV-021]
  - section: '3.2'
    level: should
    rule: A request with a repeated parameter is refused. The MUST in section 3.1 binds clients.
    scenarios: [DEV-027]
  - section: '3.2'
    level: must
    rule: The answer is JSON with status 200, and has both codes, the verification address and the lifetime.
    scenarios: [DEV-020]
  - section: '3.2'
    level: must
    rule: The device code ends with its lifetime, approved or not.
    scenarios: [DEV-055, DEV-220]
  - section: '3.2'
    level: must
    rule: The user code ends with its lifetime.
    scenarios: [DEV-057]
  - section: '3.2'
    level: should
    rule: The pages do not take a user code past its lifetime. The section has no key word for it, so this only warns.
    scenarios: [DEV-058]
  - section: '3.2'
    level: must
    rule: A refusal has the error code that the token endpoint would give.
    scenarios: [DEV-075]
  - section: '3.3'
    level: must
    rule: The user goes to the verification address and gives the code there.
    scenarios: [DEV-015]
  - section: '3.3'
    level: must
    rule: The user's pages are served over TLS.
    scenarios: [DEV-022]
  - section: '3.3'
    level: should
    rule: The verification address does not hold the code.
    scenarios: [DEV-090]
  - section: '3.3.1'
    level: should
    rule: A user who comes by the complete address is shown the code to compare.
    scenarios: [DEV-100, DEV-135]
  - section: '3.4'
    level: must
    rule: A device code is redeemed only by its own, authenticated app.
    scenarios: [DEV-060, DEV-062, DEV-063, DEV-200, DEV-205, DEV-230, DEV-265]
  - section: '3.5'
    level: must
    rule: An approved device gets a token, and no other does.
    scenarios: [DEV-010, DEV-012, DEV-030, DEV-032, DEV-035, DEV-130, DEV-240, DEV-242, DEV-250]
  - section: '3.5'
    level: must
    rule: A waiting, denied or expired device gets the error for its state.
    scenarios: [DEV-040, DEV-042, DEV-045, DEV-050]
  - section: '3.5'
    level: must
    rule: An unknown device code gets the token endpoint's usual error.
    scenarios: [DEV-065]
  - section: '5.1'
    level: should
    rule: Guessing user codes is limited, and the codes are long enough for that limit.
    unobservable: The limit would show only under an attack.
  - section: '5.2'
    level: should
    rule: A device code has very high entropy.
    scenarios: [DEV-080]
  - section: '5.4'
    level: should
    rule: The user is told that they are authorizing a device, and which.
    unobservable: It is a matter of the page's wording, in any language.
  - section: '6.1'
    level: should
    rule: User codes avoid characters that are easily confused.
    scenarios: [DEV-110]
