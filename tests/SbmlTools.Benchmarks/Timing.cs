using System.Diagnostics;
using System.Globalization;

namespace SbmlTools.Benchmarks;

internal static class Timing
{
    public const string Python = "/usr/bin/python3";

    /// <summary>The median in milliseconds, after the work has run for a while so that it is compiled.</summary>
    public static double Median(Action work, int runs = 7, double warmSeconds = 2)
    {
        for (var clock = Stopwatch.StartNew(); clock.Elapsed.TotalSeconds < warmSeconds;)
            work();
        return Enumerable.Range(0, runs).Select(_ =>
        {
            GC.Collect();
            var clock = Stopwatch.StartNew();
            work();
            return clock.Elapsed.TotalMilliseconds;
        }).Order().ElementAt(runs / 2);
    }

    /// <summary>The number that a program prints. NaN, after a message, if it fails or is not installed.</summary>
    public static double Ask(params string[] command)
    {
        try
        {
            using var process = Process.Start(new ProcessStartInfo(command[0], command[1..]) { RedirectStandardOutput = true });
            var output = process.StandardOutput.ReadToEnd();
            process.WaitForExit();
            return process.ExitCode == 0 && double.TryParse(output, CultureInfo.InvariantCulture, out var number) ? number : double.NaN;
        }
        catch (System.ComponentModel.Win32Exception)
        {
            Console.Error.WriteLine($"{command[0]} is not installed.");
            return double.NaN;
        }
    }
}
