device-grant-fails:
  title: An approved device gets no token
  severity: medium
  harm: Televisions and command-line tools cannot sign users in.
  fix: Issue tokens for a device code once its user has approved it.
  promise: works
  scenarios: [DEV-010, DEV-012]

device-answer-malformed:
  title: A device is not told all that it needs
  severity: low
  harm: The device cannot show its user what to do.
  fix: Answer with device_code, user_code, verification_uri and a number in expires_in.
  scenarios: [DEV-020, DEV-021]

unknown-parameter-refused:
  scenarios: [DEV-025]

device-approval-not-needed:
  title: A device gets a token that no user approved
  severity: critical
  harm: Anyone can start a device sign-in and get access.
  fix: Issue tokens only for a device code that a user has approved.
  cwe: 862
  promise: consent
  scenarios: [DEV-030, DEV-032, DEV-035]
  ifAccepted: [DEV-040, DEV-042, DEV-045]

waiting-device-turned-away:
  title: A device that waits for its user is told to give up
  severity: medium
  harm: The device stops polling before the user can approve it.
  fix: Answer authorization_pending, or slow_down, until the user has decided or the code has expired.
  promise: works
  scenarios: [DEV-040, DEV-042]
  symptomOf: [DEV-012]

device-state-misreported:
  title: A polling device gets the wrong error
  severity: low
  harm: The device gives up too early, or polls for ever.
  fix: Answer access_denied or expired_token as the case is, and invalid_grant for an unknown code.
  scenarios: [DEV-045, DEV-050, DEV-065]
  symptomOf: [DEV-012, DEV-040]
  explainedBy:
    DEV-065: [DEV-060]

device-code-never-expires:
  title: A device code works after it has expired
  severity: high
  harm: A code that leaks stays usable.
  fix: Refuse a device code that is older than its expires_in.
  cwe: 613
  promise: expiry
  ifAccepted: [DEV-050]
  scenarios: [DEV-055, DEV-057]

expired-user-code-approved:
  title: The pages report success for a user code that has expired
  severity: low
  harm: The user is told that the device is connected, while the device is told that its code has expired.
  fix: Check the age of a user code when it is typed, and ask for a new one.
  scenarios: [DEV-058]
  symptomOf: [DEV-057]

device-code-not-bound:
  title: An approved device code works for someone else
  severity: high
  harm: Another app, or someone with a near copy of the code, collects the user's tokens.
  fix: Match the whole device code, and authenticate the app to which it was issued.
  cwe: 863
  promise: apps
  scenarios: [DEV-060, DEV-062]
  ifAccepted: [DEV-065]
  explainedBy:
    DEV-060: [CLI-215]
    DEV-062c: [CLI-215]
    DEV-060b: [CLI-050b]

device-request-not-authenticated:
  title: Device codes are issued without the app's credentials
  severity: medium
  harm: A stranger can ask users for approval in a trusted app's name.
  fix: Authenticate confidential apps at the device authorization endpoint.
  cwe: 306
  promise: credentials
  scenarios: [DEV-070, DEV-072]
  ifAccepted: [DEV-075]
  symptomOf: [CLI-050a, DEV-063]

device-code-guessable:
  title: A device code is short enough to guess
  severity: high
  harm: Someone who guesses a code collects the tokens that a user approved.
  fix: Generate device codes from at least 128 random bits.
  cwe: 330
  promise: forgery
  scenarios: [DEV-080]

device-address-holds-code:
  title: The address for the user to type holds the code
  severity: low
  harm: It is hard to type, and skips the step where the user checks the code.
  fix: Keep the code out of verification_uri, and offer verification_uri_complete as well.
  scenarios: [DEV-090]

device-code-not-shown:
  title: A user who comes by a link is not shown the device's code
  severity: medium
  harm: A phishing link gets a stranger's device approved, with nothing to warn the user.
  fix: Show the user code on the approval page, and ask the user to compare it with the device's.
  cwe: 451
  scenarios: [DEV-100]

user-code-confusable:
  title: Characters in a user's code look alike
  severity: low
  harm: Users mistype the code.
  fix: Leave look-alikes, such as 0 and O or 1 and I, out of the alphabet.
  scenarios: [DEV-110]

empty-parameter-not-ignored:
  scenarios: [DEV-026]

device-address-broken:
  title: The address that a device shows does not take its code
  severity: medium
  harm: Nobody can approve a device.
  fix: Serve a page at verification_uri that takes the user code, and then lets the user approve or deny.
  promise: works
  scenarios: [DEV-015]
  explainedBy:
    DEV-015: [password-reposted]

repeated-device-parameter-accepted:
  title: A device's request with a repeated parameter is accepted
  severity: low
  harm: A gateway and the server may each act on another of the values.
  fix: Answer invalid_request when a parameter comes more than once.
  cwe: 235
  scenarios: [DEV-027]
  symptomOf: [repeated-token-parameter-accepted]
  explainedBy:
    DEV-027: [DEV-072]

device-code-reusable:
  title: A used device code brings tokens again
  severity: high
  harm: Whoever finds a device code in a log gets the user's tokens.
  fix: Mark a device code as used when it brings tokens.
  cwe: 294
  promise: codes
  scenarios: [DEV-067]

client-failure-misreported:
  scenarios: [DEV-075]

device-address-not-https:
  title: A device sends its user to a plain HTTP address
  severity: high
  harm: Anyone on the network can show the user a false login page, or read the code.
  fix: Build verification_uri from the server's public HTTPS address, also behind a proxy.
  cwe: 319
  scenarios: [DEV-022]
  symptomOf: [TLS-010]

confidential-app-taken-for-public:
  scenarios: [DEV-063]
  explainedBy:
    DEV-063: [DEV-060a]
