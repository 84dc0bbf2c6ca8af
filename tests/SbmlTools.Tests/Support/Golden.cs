using SbmlTools.Compatibility;

namespace SbmlTools.Tests;

/// <summary>
/// Holds output to the reviewed files in tests/golden. "./build.sh golden" shows what differs, and accepts it
/// if asked.
/// </summary>
internal static class Golden
{
    public static string Folder { get; } = Path.Combine(Root, "tests", "golden");

    public static void Match(string name, string actual)
    {
        var reviewed = Path.Combine(Folder, name);
        var expected = File.Exists(reviewed) ? File.ReadAllText(reviewed) : null;
        if (expected == actual)
            return;

        var received = Path.Combine(Root, "artifacts", "golden", name);
        Directory.CreateDirectory(Path.GetDirectoryName(received));
        File.WriteAllText(received, actual);
        Assert.Fail(
            $"tests/golden/{name} {Describe(expected, actual)}. Run './build.sh golden' to see the change."
        );
    }

    private static string Describe(string expected, string actual)
    {
        if (expected is null)
            return "does not exist";
        var lines = expected.Split('\n').Zip(actual.Split('\n'));
        var equalLines = lines.TakeWhile(pair => pair.First == pair.Second).Count();
        return $"differs from line {equalLines + 1}";
    }
}
