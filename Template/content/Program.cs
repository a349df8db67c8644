using CastAcceptance.StepDefinitions;
using NUnit.Framework;

[assembly: Parallelizable(ParallelScope.Children)]

// `dotnet test` and `dotnet run` run the same scenarios. The second prints one line for each: see `dotnet run -- --help`.
return await CastRunner.RunAsync(typeof(Program).Assembly);
