# The steps that build.ps1 and the Pester tests share.
$ErrorActionPreference = 'Stop'
$PSNativeCommandUseErrorActionPreference = $true
$root = Split-Path $PSScriptRoot

# Compiles the projects, and gathers in bin what SbmlTools.psd1 loads.
function Build-Module {
    Build-Project -Name SbmlTools
    Build-Project -Name SbmlTools.Imaging

    $built = "$root/artifacts/bin"
    foreach ($framework in 'net8.0', 'netstandard2.0') {
        $assemblies = @{
            From        = "$built/SbmlTools/release_$framework"
            To          = "$root/bin/$framework"
            NamePattern = '^SbmlTools.*\.dll$'
        }
        Sync-Folder @assemblies
    }

    # Imaging uses the core library that the module has loaded, so it gets no copy of its own.
    $imaging = @{
        From        = "$built/SbmlTools.Imaging/release_netstandard2.0"
        To          = "$root/bin/imaging"
        NamePattern = '^(?!SbmlTools\.Core).*\.(dll|so|dylib|txt)$'
    }
    Sync-Folder @imaging

    Copy-Item "$root/src/SbmlTools/*.ps1xml" -Destination "$root/bin"
}

# Shows the compiler's output only if it fails.
function Build-Project([string] $Name) {
    $PSNativeCommandUseErrorActionPreference = $false
    $log = dotnet build "$root/src/$Name" --configuration Release --verbosity quiet --tl:off
    if ($LASTEXITCODE -ne 0) {
        throw $log -join "`n"
    }
}

# Copies the files that have changed.
function Sync-Folder([string] $From, [string] $To, [string] $NamePattern) {
    $files = Get-ChildItem -LiteralPath $From -Recurse -File |
        Where-Object Name -Match $NamePattern

    foreach ($file in $files) {
        $relativePath = [IO.Path]::GetRelativePath($From, $file.FullName)
        $target = [IO.FileInfo](Join-Path $To $relativePath)
        if ($target.LastWriteTimeUtc -eq $file.LastWriteTimeUtc) {
            continue
        }

        # A PowerShell that has the module loaded survives the file being deleted, but not being overwritten.
        $target.Directory.Create()
        $target.Delete()
        $null = $file.CopyTo($target.FullName)
    }
}

# The program and first arguments that start this PowerShell, which may be a .NET tool.
function Get-PowerShellCommand {
    $program = [Environment]::ProcessPath
    $arguments = @()
    if ((Split-Path $program -LeafBase) -eq 'dotnet') {
        $arguments += "$PSHOME/pwsh.dll"
    }

    [pscustomobject]@{ Program = $program; Arguments = $arguments }
}

# Starts another PowerShell with the arguments given. Its failure is left in $LASTEXITCODE, and not thrown.
function Invoke-PowerShell {
    $PSNativeCommandUseErrorActionPreference = $false
    $powerShell = Get-PowerShellCommand
    & $powerShell.Program $powerShell.Arguments -NoLogo -NoProfile @args
}

# Packs the built module, and returns the path of the package.
function New-Package([string] $Destination = "$root/artifacts") {
    $staging = "$root/artifacts/package/SbmlTools"
    if (Test-Path $staging) {
        Remove-Item $staging -Recurse
    }
    $null = New-Item $staging, $Destination -ItemType Directory -Force
    foreach ($name in 'SbmlTools.psd1', 'LICENSE', 'README.md', 'bin', 'en-US') {
        Copy-Item "$root/$name" -Destination $staging -Recurse
    }

    $version = (Test-ModuleManifest "$staging/SbmlTools.psd1").Version
    $package = Join-Path $Destination "SbmlTools.$version.nupkg"
    if (Test-Path $package) {
        Remove-Item $package
    }
    Compress-PSResource -Path $staging -DestinationPath $Destination
    Convert-Path $package
}

# Install-PSResource takes no file, so the package's folder is a repository for the time being.
function Install-BuiltPackage([string] $Package) {
    $repository = "SbmlToolsBuild$PID"
    Register-PSResourceRepository -Name $repository -Uri (Split-Path $Package) -Trusted
    try {
        $resource = @{ Name = 'SbmlTools'; Repository = $repository; Scope = 'CurrentUser' }
        $installed = Install-PSResource @resource -Reinstall -Quiet -PassThru
        "Installed SbmlTools $($installed.Version) in $($installed.InstalledLocation)"

        # Install-PSResource pays no heed to XDG_DATA_HOME, which PowerShell itself follows.
        $moduleFolders = $env:PSModulePath.Split([IO.Path]::PathSeparator)
        if ($installed.InstalledLocation -notin $moduleFolders) {
            Write-Warning ('That folder is not in $env:PSModulePath. ' +
                'Add it, so that PowerShell finds the module.')
        }
    }
    finally {
        Unregister-PSResourceRepository -Name $repository
    }
}

# The test project's restore downloads Pester.
function Get-PesterPath {
    $json = dotnet msbuild "$root/tests/SbmlTools.Tests" -restore -getProperty:NuGetPackageRoot,PesterVersion
    $properties = ($json | ConvertFrom-Json).Properties
    Join-Path $properties.NuGetPackageRoot "pester/$($properties.PesterVersion)/tools/Pester.psd1"
}

# Installs the npm packages of tests/browser, and returns whether it could.
function Restore-BrowserTools {
    if (-not (Get-Command npm -ErrorAction Ignore)) {
        return $false
    }

    $PSNativeCommandUseErrorActionPreference = $false
    $options = '--no-package-lock', '--no-audit', '--no-fund', '--fetch-retries', '1', '--loglevel', 'error'
    $null = npm --prefix "$root/tests/browser" install @options
    $LASTEXITCODE -eq 0
}
