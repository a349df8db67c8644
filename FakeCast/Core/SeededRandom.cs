namespace CastAcceptance.FakeCast;

/// <summary>A network's one source of chance, so that its seed decides every id and every shuffled order.</summary>
internal sealed class SeededRandom(int seed) : Random(seed)
{
    public string NewId()
    {
        Span<byte> bytes = stackalloc byte[16];
        NextBytes(bytes);
        return new Guid(bytes).ToString();
    }
}
