# Everything that a script can depend on, a line each. The analyzers hold the C# types to the PublicAPI files.
$lines = foreach ($command in Get-Command -Module SbmlTools) {
    $command.OutputType.ForEach{ "$command gives $_" }
    foreach ($parameter in $command.Parameters.Values | Where-Object Name -NotIn ([Management.Automation.PSCmdlet]::CommonParameters)) {
        $sets = $parameter.ParameterSets.GetEnumerator().ForEach{
            $_.Key -replace '__AllParameterSets'
            if ($_.Value.IsMandatory) { 'mandatory' }
            if ($_.Value.Position -ge 0) { "position $($_.Value.Position)" }
            if ($_.Value.ValueFromPipeline) { 'piped' }
        }
        ("$command -$($parameter.Name) $(([Nullable]::GetUnderlyingType($parameter.ParameterType) ?? $parameter.ParameterType).Name) $sets $($parameter.Aliases.ForEach{ "-$_" })" -replace ' +', ' ').Trim()
    }
}
$lines += [Enum]::GetNames([SbmlTools.SbmlError]).ForEach{ "error $_" }
$lines += [Enum]::GetNames([SbmlTools.SbmlError].Assembly.GetType('SbmlTools.DiagnosticCode')).ForEach{ "diagnostic $_" }
[Linq.Enumerable]::Order([string[]] $lines, [StringComparer]::Ordinal)
