link-damaged-by-login:
  title: A part of the link is lost while the user logs in
  severity: medium
  harm: The app gets its answer in the wrong place or form, or none, and the user has to start again.
  fix: Store the whole request once, and let each page of the login carry only a handle to it.
  promise: works
  scenarios: [AUT-570]
  symptomOf: [code-fails-on-some-visits, scope-differs-on-some-visits, fresh-login-never-enough, OID-220]
