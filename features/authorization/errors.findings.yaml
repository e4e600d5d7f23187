error-state-changed:
  title: An error redirect changes a state that has punctuation
  severity: medium
  harm: The app takes the error for a forgery, and whoever writes the state can add parameters to the answer.
  fix: Build the redirect for an error or a denial with the same encoder as the one for a code.
  cwe: 116
  scenarios: [AUT-230]
  symptomOf: [AUT-200, AUT-210, AUT-220, state-lost-on-some-visits]

error-sent-to-wrong-address:
  title: An error does not go to the address that the app named
  severity: low
  harm: The wrong page or tenant of the app hears of the error.
  fix: Append an error to the request's own redirect URI, and keep its query.
  scenarios: [AUT-235, AUT-237]
  symptomOf: [AUT-140]
  explainedBy:
    AUT-237: [AUT-150]

denial-lost-on-some-visits:
  title: A denial does not reach the app for some ways of asking
  severity: low
  harm: A user who says no is stranded, and the app never learns why.
  fix: Send access_denied whether or not there is a state, in the response mode that the request has.
  scenarios: [AUT-240]
  symptomOf: [AUT-310, denial-gives-access]

error-has-made-up-state:
  title: An error brings a state that the app never sent
  severity: low
  harm: An app that compares the state takes the error for a forgery.
  fix: Add state to an error only when the request had one.
  scenarios: [AUT-232]
  symptomOf: [AUT-545]

error-not-posted:
  title: An error is not posted when the app asks for that
  severity: low
  harm: An app that listens only for a posted form never learns of a denial, or that nobody is signed in.
  fix: Send errors and denials in the request's response mode, with the same code as a success.
  scenarios: [AUT-238]
  symptomOf: [form-post-ignored]

early-error-ignores-mode:
  title: Some errors ignore the response mode that the app asked for
  severity: low
  harm: The app listens in one place, the error arrives in another, and the user is left waiting.
  fix: Read response_mode as soon as the app and its redirect_uri are known, before any other check.
  scenarios: [AUT-239]
  symptomOf: [error-not-posted, form-post-ignored]
