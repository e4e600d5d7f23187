@ownUser
Feature: Each rule in each way of asking
  A link may be posted, pushed or signed. It may want its answer posted or in the fragment, name a second address, or be a public app's, a hybrid or an implicit one.
  It may come in the background, after a denial, for more scopes or with a new login. Each scenario tries all that the server offers, and names the way on which its rule is forgotten.

  Rule: A link is answered as it asked
    An app that gets another state, address or mode than it named takes the answer for a forgery, or never sees it.

    @AUT-800 @core @must @rfc6749-4.1.2
    Scenario: A code arrives as its link asked
      Given a signed-in user's apps can ask in several ways
      When the user follows a link in each way
      Then each answer has the state, the address and the response mode of its link

    @AUT-801 @oidc @must @oidc-core-3.1.2.3 @oidc-core-3.1.2.6
    Scenario: Word that nobody is signed in arrives as the link asked
      Given an app can sign users in in several ways
      When a visitor follows a link in the background in each way
      Then each link gets an error and no page, with its state, its address and its response mode

    @AUT-802 @core @must @rfc6749-4.1.2.1
    Scenario: A denial arrives as the link asked
      Given a signed-in user's apps can ask in several ways
      When the user denies a link in each way
      Then each link is reported as denied, with its state, its address and its response mode

  Rule: A code brings what its link asked for
    Otherwise the app works only for as long as it asks in the plainest way.

    @AUT-805 @core @must @rfc6749-4.1.4 @oidc-core-2
    Scenario: The code brings a token, and the nonce of its link
      Given a signed-in user's apps can ask in several ways
      When the app exchanges the code of a link in each way
      Then each code brings a token, and any ID token has the nonce of its link

    @AUT-807 @core @should @houseRule
    Scenario: The code brings the scopes of its link
      Given a signed-in user's apps can ask in several ways
      When the app exchanges the code of a link for a less usual scope in each way
      Then each token has the scopes that a plain link brings

    @AUT-845 @core @must @rfc6749-4.1.2 @rfc6749-4.1.4
    Scenario: A link that asks in several ways at once loses nothing
      Given a signed-in user's apps can ask in several ways
      When the app exchanges the code of a link in several ways at once
      Then each answer is as its link asked, and its code brings the tokens of that link

  Rule: A way of asking that works at all works at every visit
    Otherwise the app passes its tests, and fails for a user who is signed in, or who once said no.

    # No text obliges a server to grant a link.
    @AUT-840 @core @should @houseRule
    Scenario: A signed-in user is not turned away where a new visitor gets through
      Given a signed-in user's apps can ask in several ways
      When the user follows a link in each way, and in several at once
      Then each link is granted, if its ways work at a first visit

  Rule: A token is as sound whichever way it came
    A server makes the tokens that go through the browser with other code than those for a code.

    @AUT-855 @core @must @rfc6749-4.2.2
    Scenario: An access token that comes through the browser works
      Given a signed-in user's apps can ask in several ways
      When the app asks for an access token through the browser in each way
      Then each of those access tokens works

    @IDT-150 @oidc @must @oidc-core-2 @oidc-core-10.1
    Scenario: Each ID token can be verified, and names the same user
      Given a signed-in user's apps can sign them in in several ways
      When the app asks for an ID token in each way
      Then each of those ID tokens bears the server's signature, and names the same user

    @IDT-132 @oidc @must @oidc-core-3.1.2.2 @oidc-core-3.2.2.1
    Scenario: No ID token goes through the browser without a nonce
      Given a signed-in user's apps can sign them in in several ways
      When the app asks for an ID token through the browser in each way, with no nonce
      Then none of them brings an ID token through the browser

  Rule: Every code is guarded alike
    A thief picks the way on which the server forgets to store or to check something.

    @AUT-810 @core @must
    Scenario Outline: No way of asking brings a code that can be misused
      Given a signed-in user's apps can ask in several ways
      When the code of a link in each way is sent <misuse>
      Then each of those exchanges is refused

      @rfc7636-4.4
      Examples:
        | id       | case            | misuse           |
        | AUT-810a | a stolen code   | with no verifier |

      @rfc6749-4.1.3
      Examples:
        | id       | case            | misuse                            |
        | AUT-810b | a diverted code | with a different redirect address |
        | AUT-810c | a foreign code  | by another app                    |

      @rfc6749-4.1.2
      Examples:
        | id       | case        | misuse        |
        | AUT-810d | a used code | a second time |

    @AUT-815 @core @must @rfc6749-4.1.2 @expiryWait
    Scenario: No way of asking brings a code that outlasts its lifetime
      Given a signed-in user's short-lived apps can ask in several ways
      When the code of a link in each way is sent after its lifetime
      Then each of those exchanges is refused

  Rule: Every link is checked alike
    Whoever writes a bad link picks the way on which the server does not look.

    @AUT-820 @must
    Scenario Outline: No way of asking reaches an address that is not registered
      Given a signed-in user's apps can ask in several ways
      When the user follows a link in each way, <flaw>
      Then none of them sends the user to that address

      @core @rfc6749-3.1.2.4
      Examples:
        | id       | case         | flaw                            |
        | AUT-820a | another host | with an address on another host |

      @security @rfc9700-4.1.3
      Examples:
        | id       | case        | flaw                                    |
        | AUT-820b | a near miss | with an address below the app's address |

    @AUT-825 @core
    Scenario Outline: No way of asking brings a scope that the app may not have
      Given a signed-in user's apps can ask in several ways
      When the user follows a link in each way, with <case>
      Then none of them brings that scope

      @policy @rfc6749-10.3
      Examples: The text says SHOULD, and the environment makes it a rule by listing an app's scopes
        | id       | case             |
        | AUT-825a | a withheld scope |

      @should @rfc6749-4.1.2.1
      Examples: No text forbids a server to take any name for a scope
        | id       | case            |
        | AUT-825b | a made-up scope |

    @AUT-830 @core @must
    Scenario Outline: No way of asking frees an app from what it is registered for
      Given a signed-in user's apps can ask in several ways
      When the user follows a link in each way, <flaw>
      Then none of them is granted

      @rfc7636-4.4.1
      Examples:
        | id       | case | flaw                                          |
        | AUT-830a | PKCE | with no challenge though its app must use one |

      @rfc6749-4.2.2.1
      Examples:
        | id       | case       | flaw                                           |
        | AUT-830b | codes only | for a token though its app may only have codes |

  Rule: What an app demands of a sign-in holds in each way
    Whoever finds an unattended browser picks the way on which the server does not ask.

    @OID-260 @oidc @must @oidc-core-3.1.2.3
    Scenario: The user logs in again on request
      Given a signed-in user's apps can sign them in in several ways
      When the user opens a link in each way, with "prompt" set to "login"
      Then each of them needs a new login

    @OID-262 @oidc @must @oidc-core-3.1.2.1 @expiryWait
    Scenario: A login that is too old is not accepted
      Given a signed-in user's apps can sign them in in several ways
      And 3 seconds have passed
      When the user opens a link in each way, with "max_age" set to "1"
      Then each of them needs a new login

    @OID-264 @oidc @should @oidc-core-3.1.2.1
    Scenario: The user consents again on request
      Given a signed-in user's apps can sign them in in several ways
      When the user follows a link in each way a second time, with a demand for consent
      Then each of them asks for consent

    @OID-266 @oidc @must @oidc-core-2 @expiryWait
    Scenario: An old login is not passed off as a fresh one
      Given a signed-in user's apps can sign them in in several ways
      And 3 seconds have passed
      When the app exchanges the code of a link that asks for the time of the login in each way
      Then each ID token dates the login from the first sign-in

    @OID-134 @oidc @must @oidc-core-3.1.2.2
    Scenario: A link for one user brings no tokens of another
      Given a signed-in user's apps can sign them in in several ways
      When the app asks in each way with another user's ID token as the hint
      Then none of them brings tokens of the user who is signed in
