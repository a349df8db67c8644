using CastAcceptance.Features;
using CastAcceptance.StepDefinitions;

ReferencePlayer.LeaveOutItsScenariosIfUnused();
return await CastRunner.RunAsync(typeof(ReferencePlayer).Assembly);
