using CastAcceptance.Features;
using CastAcceptance.StepDefinitions;

return await CastRunner.RunAsync(typeof(ReferencePlayer).Assembly, ReferencePlayer.ChooseScenarios);
