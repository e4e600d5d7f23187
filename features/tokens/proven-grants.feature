@extensions @ownUser
Feature: Proofs at every grant
  Each grant reads a proof, and keeps its key, with code of its own.

  Rule: Every grant checks all of a proof
    A proof that was made for another request shows nothing about this one.

    @DPO-410 @must @rfc9449-4.3
    Scenario: A bad proof brings no bound token by any grant
      Given the server claims to take proofs
      When apps ask for a token by each grant with a range of bad proofs
      Then none of those requests is served

  Rule: A key stays with what it was bound to
    A thief does not stop at the first refusal, and an app may change its key at any time.

    @DPO-420 @must @rfc9449-5 @rfc9449-10
    Scenario: No later try gets round the key
      Given the server claims to take proofs
      When a thief keeps trying each kind of bound code and refresh token without its key
      Then none of those requests is served

    @DPO-430 @must @rfc9449-6.2
    Scenario Outline: A token is bound to the key of its own request
      Given an app has changed its proof key, and got a second token <case>
      When an API looks up what the token is bound to
      Then it finds the fingerprint of the app's proof key

      Examples:
        | id       | case                        |
        | DPO-430a | by a refresh                |
        | DPO-430b | by asking again for its own |
