namespace CastAcceptance.Tests;

/// <summary>An exhaustive run, which -Long runs and -All leaves out. A sample of its kind stays unmarked.</summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Method)]
internal sealed class LongAttribute() : CategoryAttribute(Category)
{
    public const string Category = "Long";
}
