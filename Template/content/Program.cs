using CastAcceptance.StepDefinitions;
using NUnit.Framework;

[assembly: Parallelizable(ParallelScope.Children)]

// `dotnet test` and `dotnet run` run the same scenarios. The second prints one line for each: see `dotnet run -- --help`.
// `dotnet run -- --explore` searches for bugs that no scenario reaches, and writes each as a feature file.
return await CastRunner.RunAsync(typeof(Program).Assembly);
