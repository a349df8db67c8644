using CastAcceptance.Support;
using Reqnroll.Bindings;
using Reqnroll.Infrastructure;
using Reqnroll.Tracing;

namespace CastAcceptance.Sabotage;

/// <summary>Runs a `Then` step by its text, without letting its failure end the scenario.</summary>
internal sealed class StepInvoker(
    IStepDefinitionMatchService matcher,
    IStepArgumentTypeConverter converter,
    IAsyncBindingInvoker invoker,
    IContextManager contexts,
    ITestTracer tracer,
    RunLog log
)
{
    /// <summary>The failure's message, or null if the step passed.</summary>
    public async Task<string?> FailureOfAsync(string text)
    {
        var culture = CultureInfo.InvariantCulture;
        var step = new StepInstance(
            StepDefinitionType.Then,
            StepDefinitionKeyword.Then,
            "Then",
            text,
            new StepContext(contexts.FeatureContext.FeatureInfo, contexts.ScenarioContext.ScenarioInfo)
        );
        var match = matcher.GetBestMatch(step, culture, out _, out _);
        if (!match.Success)
            throw new ArgumentException($"No step definition matches: Then {text}");

        var arguments = new List<object>();
        foreach (var (value, parameter) in match.Arguments.Zip(match.StepBinding.Method.Parameters))
            arguments.Add(await converter.ConvertAsync(value.Value, parameter.Type, culture));
        try
        {
            await invoker.InvokeBindingAsync(match.StepBinding, contexts, [.. arguments], tracer, new DurationHolder());
            return null;
        }
        catch (CheckFailedException failure)
        {
            log.Facts[$"Failed: {match.StepBinding.SourceExpression}"] = failure.Message;
            return failure.Message;
        }
    }
}
