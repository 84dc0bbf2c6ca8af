using System.Diagnostics;
using System.Globalization;
using System.Runtime;

namespace SbmlTools.Benchmarks;

internal static class Timing
{
    public const string Python = "/usr/bin/python3";

    private const int Rounds = 5;

    /// <summary>
    /// Milliseconds for each piece of work, garbage collection included, once the runtime has stopped compiling it.
    /// The pieces take turns, so that a busy spell of the machine falls on all alike, and the middle round counts.
    /// </summary>
    public static double[] Compare(params Action[] works)
    {
        foreach (var work in works)
            WarmUp(work);
        var rounds = Enumerable
            .Range(0, Rounds)
            .Select(_ => Array.ConvertAll(works, work => Repeat(work, 1)))
            .ToList();
        return [.. works.Select((_, i) => rounds.Select(round => round[i]).Order().ElementAt(Rounds / 2))];
    }

    /// <summary>The middle one of three reads.</summary>
    public static double LibSbmlRead(string path) =>
        Ask(
            Python,
            "-c",
            "import libsbml, sys, timeit; print(1000 * sorted(timeit.repeat(lambda: libsbml.readSBMLFromFile(sys.argv[1]), number=1, repeat=3))[1])",
            path
        );

    public static double GeometricMean(IEnumerable<double> ratios) => Math.Exp(ratios.Average(Math.Log));

    public static double Once(Action work) => Repeat(work, 0);

    /// <summary>The number that a program prints. NaN, after a message, if it fails or is not installed.</summary>
    public static double Ask(params string[] command)
    {
        try
        {
            using var process = Process.Start(
                new ProcessStartInfo(command[0], command[1..]) { RedirectStandardOutput = true }
            );
            var output = process.StandardOutput.ReadToEnd();
            process.WaitForExit();
            return
                process.ExitCode == 0 && double.TryParse(output, CultureInfo.InvariantCulture, out var number)
                ? number
                : double.NaN;
        }
        catch (System.ComponentModel.Win32Exception)
        {
            Console.Error.WriteLine($"{command[0]} is not installed.");
            return double.NaN;
        }
    }

    private static void WarmUp(Action work)
    {
        GC.Collect();
        for (
            var (round, compiling) = (0, TimeSpan.MaxValue);
            round < 10 && compiling.TotalMilliseconds > 50;
            round++
        )
        {
            var before = JitInfo.GetCompilationTime();
            Repeat(work, 2);
            compiling = JitInfo.GetCompilationTime() - before;
        }
    }

    private static double Repeat(Action work, double seconds)
    {
        var (clock, runs) = (Stopwatch.StartNew(), 0);
        for (; runs == 0 || clock.Elapsed.TotalSeconds < seconds; runs++)
            work();
        return clock.Elapsed.TotalMilliseconds / runs;
    }
}
