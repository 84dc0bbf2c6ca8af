using System.Diagnostics;
using System.Globalization;
using System.Runtime;

namespace SbmlTools.Benchmarks;

internal static class Timing
{
    public const string Python = "/usr/bin/python3";

    private const int Rounds = 5;
    private const double SecondsOfARound = 1;

    private const int MostWarmUpRounds = 10;
    private const double SecondsOfAWarmUpRound = 2;

    /// <summary>Work is warm once the runtime spends no more than this compiling during a round.</summary>
    private const double MostCompilingMilliseconds = 50;

    private const string LibSbmlReadScript = """
        import libsbml, sys, timeit
        seconds = timeit.repeat(lambda: libsbml.readSBMLFromFile(sys.argv[1]), number=1, repeat=3)
        print(1000 * sorted(seconds)[1])
        """;

    /// <summary>
    /// Milliseconds for each piece of work, garbage collection included, once the runtime has stopped
    /// compiling it. The pieces take turns, so that a busy spell of the machine falls on all alike, and the
    /// middle round counts.
    /// </summary>
    public static double[] Compare(params Action[] works)
    {
        foreach (var work in works)
            WarmUp(work);

        var times = Array.ConvertAll(works, _ => new double[Rounds]);
        for (var round = 0; round < Rounds; round++)
        {
            for (var i = 0; i < works.Length; i++)
                times[i][round] = MeanMilliseconds(works[i], SecondsOfARound);
        }
        return Array.ConvertAll(times, ofOneWork => ofOneWork.Order().ElementAt(Rounds / 2));
    }

    /// <summary>The middle one of three reads.</summary>
    public static double LibSbmlRead(string path) => Ask(Python, "-c", LibSbmlReadScript, path);

    public static double GeometricMean(IEnumerable<double> ratios) => Math.Exp(ratios.Average(Math.Log));

    public static double Once(Action work) => MeanMilliseconds(work, leastSeconds: 0);

    /// <summary>
    /// The number that a program prints. NaN, after a message, if it fails or is not installed.
    /// </summary>
    public static double Ask(params string[] command)
    {
        try
        {
            var start = new ProcessStartInfo(command[0], command[1..]) { RedirectStandardOutput = true };
            using var process = Process.Start(start);
            var output = process.StandardOutput.ReadToEnd();
            process.WaitForExit();
            var isNumber = double.TryParse(output, CultureInfo.InvariantCulture, out var number);
            return process.ExitCode == 0 && isNumber ? number : double.NaN;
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
        for (var round = 0; round < MostWarmUpRounds; round++)
        {
            var before = JitInfo.GetCompilationTime();
            MeanMilliseconds(work, SecondsOfAWarmUpRound);
            var compiling = JitInfo.GetCompilationTime() - before;
            if (compiling.TotalMilliseconds <= MostCompilingMilliseconds)
                return;
        }
    }

    /// <summary>Does the work once, and again until the time is up.</summary>
    private static double MeanMilliseconds(Action work, double leastSeconds)
    {
        var clock = Stopwatch.StartNew();
        var runs = 0;
        do
        {
            work();
            runs++;
        } while (clock.Elapsed.TotalSeconds < leastSeconds);
        return clock.Elapsed.TotalMilliseconds / runs;
    }
}
