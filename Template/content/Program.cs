using CastAcceptance.StepDefinitions;
using NUnit.Framework;

[assembly: Parallelizable(ParallelScope.Children)]

// `dotnet test` and `dotnet run` run the same scenarios. The second prints one line for each.
return await CastRunner.RunAsync(typeof(Program).Assembly);
