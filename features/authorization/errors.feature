@core
Feature: Errors at every visit
  A server writes its redirects for errors and denials by hand, in other places than the one for a code.

  Rule: An error comes back as whole as a code does
    An app that finds its state changed, or its own query gone, takes the answer for a forgery.

    @AUT-230 @must @rfc6749-4.1.2.1
    Scenario Outline: A state full of punctuation comes back with an error
      Given an app is ready to ask a user for access
      And the app's state is full of punctuation
      When <mishap>
      Then the app gets its state back unchanged

      Examples:
        | id       | case                | mishap                                                                     |
        | AUT-230a | a bad response type | the user follows the link with "response_type" set to "grantcheck_unknown" |
        | AUT-230b | nobody signed in    | a visitor follows the link in the background                               |

      @ownUser @first
      Examples:
        | id       | case     | mishap                                      |
        | AUT-230c | a denial | the user follows the link and denies access |

    @AUT-232 @should @houseRule
    Scenario Outline: An app that sent no state gets none with an error
      Given an app is ready to ask a user for access
      And the app sends no state
      When <mishap>
      Then the error comes with no state

      Examples:
        | id       | case                | mishap                                                                     |
        | AUT-232a | a bad response type | the user follows the link with "response_type" set to "grantcheck_unknown" |
        | AUT-232b | nobody signed in    | a visitor follows the link in the background                               |

    @AUT-235 @must @rfc6749-3.1.2
    Scenario Outline: The query of a registered address is kept beside an error
      Given an app with a query in its registered address is ready to ask a user for access
      When <mishap>
      Then the error arrives at the address that the app named, with its query

      Examples:
        | id       | case                | mishap                                                                     |
        | AUT-235a | a bad response type | the user follows the link with "response_type" set to "grantcheck_unknown" |

      @ownUser @first
      Examples:
        | id       | case     | mishap                                      |
        | AUT-235b | a denial | the user follows the link and denies access |

    @AUT-237 @must @rfc6749-3.1.2.3 @rfc6749-4.1.2.1
    Scenario Outline: An error goes to the address that the app chose
      Given an app with two registered addresses is ready to ask a user for access at the second
      When <mishap>
      Then the error arrives at the address that the app named, with its query

      Examples:
        | id       | case                | mishap                                                                     |
        | AUT-237a | a bad response type | the user follows the link with "response_type" set to "grantcheck_unknown" |

      @ownUser @first
      Examples:
        | id       | case     | mishap                                      |
        | AUT-237b | a denial | the user follows the link and denies access |

    @AUT-238 @must @oidc-core-3.1.2.6
    Scenario Outline: An error is posted where the app asks for that
      Given an app is ready to ask a user for access
      And the app wants the answer posted to it
      When <mishap>
      Then the error is posted, if a code would be

      Examples:
        | id       | case             | mishap                                                      |
        | AUT-238a | nobody signed in | a visitor follows the link in the background                |
        | AUT-238b | a faulty link    | the user follows the link with "prompt" set to "none login" |

      @ownUser @first
      Examples:
        | id       | case     | mishap                                      |
        | AUT-238c | a denial | the user follows the link and denies access |

    # The link is a sign-in, and the section covers every error that one gets, whichever text names it.
    @AUT-239 @must @oidc-core-3.1.2.6
    Scenario Outline: An error that is found early keeps the response mode too
      Given <app>
      And the app wants the answer <wish>
      When the user follows the link with <flaw>
      Then the error is <place>, if a code would be

      Examples:
        | id       | case               | app                                                            | wish            | flaw                                  | place           |
        | AUT-239a | no challenge       | an app that has to use PKCE is ready to ask a user for access | posted to it    | no PKCE challenge                     | posted          |
        | AUT-239b | an unknown method  | an app is ready to ask a user for access with PKCE            | in the fragment | "code_challenge_method" set to "S999" | in the fragment |
        | AUT-239c | a faulty resource  | an app is ready to ask a user for access                      | posted to it    | "resource" set to "/grantcheck"       | posted          |

  Rule: A denial reaches the app however the app asked
    Otherwise the user who says no is stranded on an error page.

    @AUT-240 @must @rfc6749-4.1.2.1 @ownUser @first
    Scenario Outline: A denial is reported as access denied at every visit
      Given an app is ready to ask a user for access
      And <circumstance>
      When the user follows the link and denies access
      Then the app is told of the denial, if such a link can be granted

      Examples:
        | id       | case             | circumstance                          |
        | AUT-240a | with no state    | the app sends no state                |
        | AUT-240b | a posted answer  | the app wants the answer posted to it |
        | AUT-240c | a pushed request | the app pushes its request first      |
