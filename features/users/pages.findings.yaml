pages-can-be-framed:
  title: The login or consent page can be shown inside another site
  severity: medium
  harm: A site can trick users into clicking "allow" on a page that they cannot see.
  fix: "Send Content-Security-Policy: frame-ancestors 'none' and X-Frame-Options: DENY with those pages."
  cwe: 1021
  promise: consent
  scenarios: [SES-010]

framing-policy-missing:
  title: The pages have no content security policy against framing
  severity: low
  harm: Their defence against being framed rests on an obsolete header.
  fix: "Add Content-Security-Policy: frame-ancestors 'none'."
  cwe: 1021
  scenarios: [SES-015]
  symptomOf: [SES-010]

consent-forgeable:
  title: Another site can submit the user's consent
  severity: critical
  harm: A page that the user merely visits can give a stranger's app their access.
  fix: Put an unguessable token in the consent form and check it, or check the request's Origin.
  cwe: 352
  promise: consent
  scenarios: [SES-020]

consent-token-not-checked:
  title: The consent form's token does not protect it
  severity: medium
  harm: A page on any other host of your domain can give a stranger's app the access of a user who visits it.
  fix: Compare the form's token with the one that this browser was given. SameSite cookies keep out only other domains.
  cwe: 352
  scenarios: [SES-021]
  symptomOf: [consent-forgeable]

consent-form-address-trusted:
  title: The consent form can send the user to any address
  severity: medium
  harm: Whoever can alter that form gets the user's code.
  fix: Check the redirect_uri again when the consent form comes back, or keep the request on the server.
  cwe: 601
  promise: redirects
  scenarios: [SES-022]
  symptomOf: [AUT-100a]

consent-goes-to-another-app:
  title: Consent to one app is given to another that asked meanwhile
  severity: high
  harm: An app that opens its link at the right moment gets access that the user meant for another.
  fix: Tie each consent form to its own authorization request, and not to the session's latest.
  cwe: 863
  promise: consent
  scenarios: [SES-025]
