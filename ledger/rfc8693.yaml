title: Token Exchange
requirements:
  - section: '2.1'
    level: must
    rule: The subject token is validated as the type that it is said to have.
    scenarios: [EXC-030a, EXC-030b, EXC-033, EXC-035, EXC-100, EXC-120, EXC-122, EXC-125a, EXC-125b, EXC-150]
  - section: '2.1'
    level: must
    rule: An actor token is validated too.
    scenarios: [EXC-030d, EXC-124, EXC-125c, EXC-152]
  - section: '2.1'
    level: must
    rule: The client authenticates as it does for other grants.
    scenarios: [EXC-040]
  - section: '2.1'
    level: should
    rule: An exchange leaves the subject token valid. The section has no key word for it, so this only warns.
    scenarios: [EXC-015, EXC-140]
  - section: '2.1'
    level: should
    rule: The new token has the subject token's subject. The section calls that typical, so this only warns.
    scenarios: [EXC-130]
  - section: '2.2.1'
    level: must
    rule: The answer has the new token, its issued_token_type and its token_type.
    scenarios: [EXC-010, EXC-020]
  - section: '2.2.1'
    level: must
    rule: A token that is no access token has the token_type N_A.
    scenarios: [EXC-021]
  - section: '2.2.1'
    level: must
    rule: The answer states the scope where it differs from the request.
    scenarios: [EXC-025]
  - section: '2.2.1'
    level: should
    rule: The answer has expires_in.
    scenarios: [EXC-022]
  - section: '2.2.2'
    level: must
    rule: A request that is not valid, such as one with a token but not its type, is refused.
    scenarios: [EXC-030c, EXC-030e]
  - section: '2.2.2'
    level: must
    rule: A bad request or token gets invalid_request.
    scenarios: [EXC-050]
  - section: '2.2.2'
    level: should
    rule: A target that the server will not serve gets invalid_target.
    scenarios: [EXC-060]
  - section: '4.1'
    level: must
    rule: An act claim is an object that identifies the actor.
    scenarios: [EXC-135]
  - section: '4.1'
    level: must
    rule: Only the top-level claims and the current actor decide about access.
    unobservable: A resource's reasons are internal.
  - section: '6'
    level: must
    rule: A token whose contents the app must not learn is encrypted for its recipient.
    unobservable: Which contents those are is for the deployment to say.
  - section: '6'
    level: should
    rule: A token holds no more data than is needed.
    unobservable: What its recipient needs cannot be seen.
