@serial
Feature: Callers at the same time
  A server that keeps "the caller" in one place, or shares a lookup that is under way, is right only when it is idle.

  Rule: A request is served on its own credentials, whoever else is calling
    A thief can keep sending until a rightful request passes by.

    @OVL-070 @core @must @rfc6749-3.2.1
    Scenario: Apps that ask at the same time get their own tokens
      Given two apps get tokens of their own that can be told apart, one at a time
      When each of those apps asks 3 times at once
      Then each token belongs to the app that asked for it

    @OVL-075 @core @must @rfc6749-3.2.1
    Scenario: A wrong secret does not pass beside the right one
      Given an app with a secret is ready to ask for a token of its own
      When that request is sent 3 times at once, beside as many with a wrong secret
      Then none of the flawed ones is served

    @OVL-080 @core @must @rfc6749-7
    Scenario: A made-up token does not pass beside a good one
      Given an app holds an access token
      When an API is called with it 3 times at once, beside as many calls with a made-up token
      Then none of the flawed ones is served

  Rule: A proof works once even when requests race
    Whoever sees a call can send its copy before the API has noted the proof.

    @OVL-085 @extensions @should @rfc9449-11.1
    Scenario: One proof opens an API once
      Given an app holds an access token that is bound to its proof key
      When the app calls the API 4 times at once, all with one proof
      Then that proof opens the API once at most
