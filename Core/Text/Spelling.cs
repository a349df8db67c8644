namespace CastAcceptance.Core.Text;

internal static class Spelling
{
    /// <summary>The known word that takes the fewest edits to reach, ignoring case.</summary>
    public static string Nearest(string word, IEnumerable<string> known) =>
        Nearest(word, known, count: 1).FirstOrDefault()!;

    public static IEnumerable<string> Nearest(string word, IEnumerable<string> known, int count) =>
        known
            .OrderBy(each => Distance(word[..Math.Min(word.Length, 100)].ToUpperInvariant(), each.ToUpperInvariant()))
            .Take(count);

    /// <summary>The letters to add, drop, replace or swap with a neighbour.</summary>
    public static int Distance(string from, string to)
    {
        var edits = new int[from.Length + 1, to.Length + 1];
        for (var i = 0; i <= from.Length; i++)
        {
            for (var j = 0; j <= to.Length; j++)
            {
                if (i == 0 || j == 0)
                {
                    edits[i, j] = i + j;
                    continue;
                }

                var replace = edits[i - 1, j - 1] + (from[i - 1] == to[j - 1] ? 0 : 1);
                var swapped = i > 1 && j > 1 && from[i - 1] == to[j - 2] && from[i - 2] == to[j - 1];
                var best = Math.Min(replace, Math.Min(edits[i - 1, j], edits[i, j - 1]) + 1);
                edits[i, j] = swapped ? Math.Min(best, edits[i - 2, j - 2] + 1) : best;
            }
        }

        return edits[from.Length, to.Length];
    }
}
