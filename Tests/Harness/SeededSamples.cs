using CsCheck;

namespace CastAcceptance.Tests;

/// <summary>Runs a property on the same samples every time. CsCheck's own <c>seed</c> fixes only the first.</summary>
internal static class SeededSamples
{
    private const int Count = 100;

    public static Gen<T> AnyOf<T>(params T[] choices) => Gen.Int[0, choices.Length - 1].Select(index => choices[index]);

    public static async Task CheckAsync<T>(Gen<T> samples, Func<T, Task> property)
    {
        for (uint number = 0; number < Count; number++)
        {
            await samples.SampleAsync(
                property,
                seed: new PCG(1, number * 0x9E3779B97F4A7C15).ToString(),
                iter: 1,
                threads: 1
            );
        }
    }
}
