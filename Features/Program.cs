using CastAcceptance.StepDefinitions;

return await CastRunner.RunAsync(typeof(Program).Assembly);
