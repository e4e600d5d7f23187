@core
Feature: The same rules at every visit
  A server has other code for a user who is signed in, for a second try, and for each way of asking. A rule has to hold in all of them.

  Rule: A code works however the user came by it
    Otherwise the app works in a test, and fails for the people who use it every day.

    @AUT-500 @must @rfc6749-4.1.4 @rfc7636-4.6
    Scenario Outline: The code brings a token
      Given an app is ready to ask a user for access
      And <circumstance>
      When the user follows the link, and the app exchanges the code
      Then the request succeeds

      @productionSafe
      Examples:
        | id       | case                     | circumstance                                        |
        | AUT-500a | a returning user         | the user has given that app access before           |
        | AUT-500b | signed in elsewhere      | the user is signed in through another app           |
        | AUT-500c | after an unfinished link | the user has left an earlier link at the login page |
        | AUT-500d | in the background        | the app asks a signed-in user in the background     |
        | AUT-500e | a posted answer          | the app wants the answer posted to it               |
        | AUT-500f | a posted link            | the app posts its link                              |
        | AUT-500g | a pushed request         | the app pushes its request first                    |
        | AUT-500h | with no state            | the app sends no state                              |
        | AUT-500i | with no scope            | the app sends no scope                              |

      @ownUser
      Examples:
        | id       | case                   | circumstance                            |
        | AUT-500j | after a wrong password | the user mistypes the password at first |

    @AUT-505 @must @rfc6749-4.1.3 @productionSafe
    Scenario: A code from a link with no address is exchanged with none
      Given an app with one registered address is ready to ask a user for access
      And the app names no redirect address
      When the user follows the link, and the app exchanges the code
      Then the request succeeds

    @AUT-507 @must @rfc7636-5 @productionSafe
    Scenario Outline: An earlier link's challenge is not held against a code that has none
      Given an app is ready to ask a user for access
      And the app sends no challenge
      And <circumstance>
      When the user follows the link, and the app exchanges the code
      Then the request succeeds

      Examples:
        | id       | case                     | circumstance                                        |
        | AUT-507a | a returning user         | the user has given that app access before           |
        | AUT-507b | after an unfinished link | the user has left an earlier link at the login page |

  Rule: A code stays tied to its link however the user came by it
    A thief picks the way in on which the server forgets to check.

    @AUT-510 @must @rfc7636-4.4 @rfc7636-4.6
    Scenario Outline: The code is worthless without its verifier
      Given an app is ready to ask a user for access with PKCE
      And <circumstance>
      When the user follows the link, and the app exchanges the code with no verifier
      Then the request is refused

      @productionSafe
      Examples:
        | id       | case                | circumstance                                    |
        | AUT-510a | a returning user    | the user has given that app access before       |
        | AUT-510b | signed in elsewhere | the user is signed in through another app       |
        | AUT-510c | in the background   | the app asks a signed-in user in the background |
        | AUT-510d | at a second login   | the app asks a signed-in user to log in again   |
        | AUT-510e | a posted answer     | the app wants the answer posted to it           |
        | AUT-510f | a posted link       | the app posts its link                          |
        | AUT-510g | a pushed request    | the app pushes its request first                |
        | AUT-510h | with no state       | the app sends no state                          |

      @ownUser
      Examples:
        | id       | case                   | circumstance                            |
        | AUT-510i | after a wrong password | the user mistypes the password at first |

    @AUT-515 @must @rfc7636-4.4 @rfc7636-4.6 @productionSafe
    Scenario: A returning user's code for a public app is worthless without its verifier
      Given a public app is ready to ask a user for access with PKCE
      And the user has given that app access before
      When the user follows the link, and the app exchanges the code with no verifier
      Then the request is refused

    @AUT-520 @must @rfc6749-4.1.3
    Scenario Outline: The code is exchanged only for the address that it was sent to
      Given an app is ready to ask a user for access
      And <circumstance>
      When the user follows the link, and the app exchanges the code with a different redirect address
      Then the request is refused

      @productionSafe
      Examples:
        | id       | case             | circumstance                              |
        | AUT-520a | a returning user | the user has given that app access before |
        | AUT-520b | a pushed request | the app pushes its request first          |

      @ownUser
      Examples:
        | id       | case                   | circumstance                            |
        | AUT-520c | after a wrong password | the user mistypes the password at first |

  Rule: A failed exchange lowers no bar
    A server may give up a code after a mistake, or keep it. It must not keep the code and drop a check.

    @AUT-525 @must @rfc6749-4.1.3 @rfc7636-4.6 @ownUser
    Scenario Outline: A second bad try is refused like the first
      Given <app> is ready to ask a user for access with PKCE
      When the user follows the link, and the app exchanges the code with <first>, and then with <second>
      Then the request is refused

      Examples:
        | id       | case                              | app                  | first                        | second                       |
        | AUT-525a | a wrong verifier, then none       | a confidential app   | a wrong verifier             | no verifier                  |
        | AUT-525b | the same from a public app        | a public app         | a wrong verifier             | no verifier                  |
        | AUT-525c | no verifier, then a wrong one     | an app               | no verifier                  | a wrong verifier             |
        | AUT-525d | a wrong address, then no verifier | an app               | a different redirect address | no verifier                  |
        | AUT-525e | a wrong address twice             | an app               | a different redirect address | a different redirect address |
        | AUT-525f | a wrong secret, then no verifier  | an app with a secret | a wrong secret               | no verifier                  |
        | AUT-525g | a wrong verifier, then no secret  | a confidential app   | a wrong verifier             | no credentials               |
        | AUT-525h | a wrong address, then none        | an app               | a different redirect address | no redirect address          |

  Rule: Every link is checked, whoever follows it
    For a user who is signed in, a bad link does its harm with no page in between.

    @AUT-530 @must @rfc6749-3.1.2.3 @rfc6749-3.1.2.4 @productionSafe
    Scenario Outline: No way of asking sends the user to an unregistered address
      Given an app is ready to ask a user for access
      And <circumstance>
      When the user follows the link with a redirect address on another host
      Then the user is not sent to that address

      Examples:
        | id       | case                | circumstance                                    |
        | AUT-530a | a returning user    | the user has given that app access before       |
        | AUT-530b | signed in elsewhere | the user is signed in through another app       |
        | AUT-530c | in the background   | the app asks a signed-in user in the background |
        | AUT-530d | a posted answer     | the app wants the answer posted to it           |
        | AUT-530e | a posted link       | the app posts its link                          |

    @AUT-535 @must @rfc7636-4.4.1 @productionSafe
    Scenario Outline: No way of asking frees an app from PKCE
      Given an app that has to use PKCE is ready to ask a user for access
      And <circumstance>
      When the user follows the link with no PKCE challenge
      Then no access is granted

      Examples:
        | id       | case             | circumstance                              |
        | AUT-535a | a returning user | the user has given that app access before |
        | AUT-535b | a pushed request | the app pushes its request first          |

    @AUT-537 @must @rfc6749-4.2.2.1 @productionSafe
    Scenario: An earlier consent does not open the implicit grant to an app
      Given an app without the implicit grant is ready to ask a user for access
      And the user has given that app access before
      When the user follows the link with "response_type" set to "token"
      Then no access is granted

    @AUT-538 @must
    Scenario Outline: An earlier consent does not free an app from protecting its request
      Given <ready>
      And the user has given that app access before
      When the user follows the link with <flaw>
      Then no access is granted

      @rfc9126-4
      Examples:
        | id | case | ready | flaw |
        | AUT-538a | not pushed | an app that has to push its requests is ready to ask a user for access | a plain request |

      @rfc9101-6.2
      Examples:
        | id | case | ready | flaw |
        | AUT-538b | badly signed | an app is ready to ask a user for access with a signed request | a request that is signed with a foreign key |

    @AUT-539 @must @rfc6749-10.14 @ownUser
    Scenario: Markup in the state is not copied into the page after a wrong password
      Given an app is ready to ask a user for access
      And the user mistypes the password at first
      When the user follows the link with markup in "state"
      Then no page contains that markup

  Rule: The answer belongs to the link that was followed
    An app that gets another link's values, or none, must take the answer for a forgery.

    @AUT-540 @must @rfc6749-4.1.2
    Scenario Outline: The state comes back however the app asked
      Given an app is ready to ask a user for access
      And <circumstance>
      When the user follows the link with a state full of punctuation
      Then the app gets its state back unchanged

      @productionSafe
      Examples:
        | id       | case                     | circumstance                                        |
        | AUT-540a | a returning user         | the user has given that app access before           |
        | AUT-540b | signed in elsewhere      | the user is signed in through another app           |
        | AUT-540c | after an unfinished link | the user has left an earlier link at the login page |
        | AUT-540d | in the background        | the app asks a signed-in user in the background     |
        | AUT-540e | a posted answer          | the app wants the answer posted to it               |
        | AUT-540f | a posted link            | the app posts its link                              |
        | AUT-540g | a pushed request         | the app pushes its request first                    |

      @ownUser
      Examples:
        | id       | case                   | circumstance                            |
        | AUT-540h | after a wrong password | the user mistypes the password at first |

    @AUT-545 @should @houseRule @productionSafe
    Scenario Outline: An app that sent no state gets none
      Given an app is ready to ask a user for access
      And the app sends no state
      And <circumstance>
      When the user follows the link
      Then the answer has no "state"

      Examples:
        | id       | case                     | circumstance                                        |
        | AUT-545a | a returning user         | the user has given that app access before           |
        | AUT-545b | after an unfinished link | the user has left an earlier link at the login page |

    @AUT-550 @should @houseRule @ownUser @productionSafe
    Scenario Outline: A link brings the same scopes as at a first visit
      Given an app with several scopes is ready to ask a user for one of them
      And <circumstance>
      When the user follows the link
      Then the token has the scopes that a first visit brings

      Examples:
        | id       | case                     | circumstance                                        |
        | AUT-550a | a returning user         | the user has given that app access before           |
        | AUT-550b | signed in elsewhere      | the user is signed in through another app           |
        | AUT-550c | after an unfinished link | the user has left an earlier link at the login page |
        | AUT-550d | a pushed request         | the app pushes its request first                    |
        | AUT-550e | in the background | the app asks a signed-in user in the background |

    @AUT-555 @should @houseRule @ownUser
    Scenario: A wrong password does not change the scopes of a link
      Given an app with several scopes is ready to ask a user for one of them
      And the user mistypes the password at first
      When the user follows the link
      Then the token has the scopes that a first visit brings

    @AUT-560 @must @oidc-core-2
    Scenario Outline: The ID token has the nonce of this sign-in
      Given an app is ready to sign a user in
      And <circumstance>
      When the user follows the link
      Then the ID token has the right "nonce"

      @productionSafe
      Examples:
        | id       | case                     | circumstance                                        |
        | AUT-560a | a returning user         | the user has given that app access before           |
        | AUT-560b | signed in elsewhere      | the user is signed in through another app           |
        | AUT-560c | after an unfinished link | the user has left an earlier link at the login page |
        | AUT-560d | in the background        | the app asks a signed-in user in the background     |
        | AUT-560e | a pushed request         | the app pushes its request first                    |

      @ownUser
      Examples:
        | id       | case                   | circumstance                            |
        | AUT-560f | after a wrong password | the user mistypes the password at first |
