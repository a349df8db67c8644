using CastAcceptance.Features;
using CastAcceptance.StepDefinitions;

ReferencePlayer.ChooseScenarios();
return await CastRunner.RunAsync(typeof(ReferencePlayer).Assembly);
