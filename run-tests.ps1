<#
.SYNOPSIS
Builds the Cast scenarios and runs them. Other parameters than these go to the program. -Help lists them all.
#>
param(
    [switch] $All,
    [switch] $Long,
    [switch] $Pack,
    [Alias('h')] [switch] $Help
)

if ($Help -or $args -contains '--help') {
    Get-Content -LiteralPath (Join-Path $PSScriptRoot 'Build/help.txt')
    exit 0
}

Set-StrictMode -Version Latest
$ErrorActionPreference = 'Stop'
$from = if ($env:CASTACCEPTANCE_FROM) { $env:CASTACCEPTANCE_FROM } else { $PWD.ProviderPath }
$program = Join-Path $PSScriptRoot 'artifacts/bin/Features/debug/CastAcceptance.Features.dll'

# Whether PowerShell ends when this script does, and whether it was started for this script alone.
$started = [Environment]::GetCommandLineArgs() | Select-Object -Skip 1
$isUnattended = ($started -match '^-(c|command)$|\.ps1$') -and -not ($started -match '^-noe')
$isWholeProcess = $isUnattended -and -not $MyInvocation.Line

# After Ctrl+C only finally blocks run, and PowerShell would exit with 0.
$hasEnded = $false
function Exit-Run([int] $Code) {
    $script:hasEnded = $true
    exit $Code
}

# PowerShell has made a list of "a,b" and split "-Name:value", and older versions drop an empty argument.
$forwarded = @()
foreach ($argument in $args) {
    $text = if ("$argument") { $argument -join ',' } else { ' ' }
    if ($forwarded -and $forwarded[-1] -like '-*:') { $forwarded[-1] += $text } else { $forwarded += $text }
}

# Before 7.3 it also leaves a quote, or a backslash before its own closing quote, unescaped.
if ($PSVersionTable.PSVersion -lt [version] '7.3') {
    $forwarded = @($forwarded -replace '(\\*)"', '$1$1\"' -replace '(?<=\s.*)(\\+)$', '$1$1')
}

# Shows a command's output only if it fails.
function Invoke-Quietly([string] $Title, [scriptblock] $Command) {
    Write-Host $Title
    $ErrorActionPreference = 'Continue'
    $output = & $Command 2>&1
    if ($LASTEXITCODE -eq 0) { return }
    $output | ForEach-Object { Write-Host "$_" }
    Exit-Run 2
}

# The name, size and time of every file that the scenarios are built from.
function Get-SourceListing {
    $root = [IO.DirectoryInfo] $PSScriptRoot
    $folders = 'Assurance', 'Browsing', 'Build', 'Core', 'FakeCast', 'Features', 'Player', 'Runner', 'StepDefinitions', 'Stubs', 'Support', 'Web'
    $files = $root.GetFiles('Directory.*') + $root.GetFiles('global.json') + ($folders | ForEach-Object { $root.GetDirectories($_)[0].GetFiles('*', 'AllDirectories') })
    $lines = foreach ($file in $files) {
        if ($file.FullName -notmatch '\.feature\.cs$|Features.obj.Suite') { "$($file.FullName) $($file.Length) $($file.LastWriteTimeUtc.Ticks)" }
    }
    $lines -join "`n"
}

# From this folder, so that a global.json in the caller's cannot choose another SDK.
function Invoke-Build {
    Push-Location -LiteralPath $PSScriptRoot
    try { dotnet build Features --verbosity quiet } finally { Pop-Location }
}

# A build with nothing to do still takes seconds, so none is started while neither the sources nor the program have changed.
# run-tests.sh goes by the record's time, so it is written whenever the program is known to be up to date.
function Build-Scenarios {
    $record = "$program.sources"
    $sources = Get-SourceListing
    $describe = { "$sources`n$([IO.File]::GetLastWriteTimeUtc($program).Ticks)" }
    if (-not [IO.File]::Exists($record) -or [IO.File]::ReadAllText($record) -cne (& $describe)) {
        Invoke-Quietly 'Building' { Invoke-Build }
        if ((Get-SourceListing) -cne $sources) { return }
    }
    [IO.File]::WriteAllText($record, (& $describe))
}

function Invoke-Scenarios {
    Push-Location -LiteralPath $from
    try { dotnet $program @forwarded @args } finally { Pop-Location }
}

# Where it can, the program takes this process's place, so that it gets a signal itself and its caller waits for its report.
function Switch-ToScenarios {
    if ($isWholeProcess -and (Get-Command Switch-Process -ErrorAction Ignore)) {
        [Environment]::CurrentDirectory = $from
        Switch-Process -WithCommand (@('dotnet', $program) + $forwarded)
    }
    Invoke-Scenarios
}

# Nobody is watching a scheduled check, so even a failed build must be told: by an earlier build, or else by the ping.
function Invoke-Assurance {
    Write-Host 'Building'
    $ErrorActionPreference = 'Continue'
    # The second try confirms the failure, which may have been an overlapping run's build holding a file.
    foreach ($try in 1, 2) {
        $output = Invoke-Build 2>&1 | ForEach-Object { "$_" }
        if ($LASTEXITCODE -eq 0) { return Switch-ToScenarios }
    }

    $output | Write-Host
    if (Test-Path -LiteralPath $program) {
        $log = New-TemporaryFile
        $output | Set-Content -LiteralPath $log
        Invoke-Scenarios --build-failed $log.FullName
        Remove-Item -LiteralPath $log
    }
    elseif ($env:CAST_Assurance__PingUrl) {
        try { $null = Invoke-WebRequest ($env:CAST_Assurance__PingUrl -replace '^([^?]*?)/?(\?.*)?$', '$1/fail$2') -TimeoutSec 10 -UseBasicParsing }
        catch { Write-Host 'The fail ping did not arrive.' }
    }
    Exit-Run 2
}

function Invoke-ProjectTests {
    Set-Location -LiteralPath $PSScriptRoot
    $subject = if (-not $All -and $forwarded) { $forwarded[-1] }
    if ($subject -and -not (Test-Path -Path "Tests/$subject" -PathType Container)) { throw "Tests has no folder $subject." }
    Invoke-Quietly 'Installing npm packages' { npm ci }
    if (-not (Test-Path artifacts/actionlint) -and (Get-Command micromamba -ErrorAction Ignore)) {
        Invoke-Quietly 'Installing actionlint' { micromamba create --yes --prefix ./artifacts/actionlint --channel conda-forge actionlint }
    }
    Invoke-Quietly 'Building' { dotnet build CastAcceptance.sln --verbosity quiet }
    if ($All) {
        # The build has applied the style rules and the analyzers of `dotnet format`. The layout is CSharpier's.
        Invoke-Quietly 'Installing tools' { dotnet tool restore }
        Invoke-Quietly 'Checking the format of C#' { dotnet csharpier check . }
        Invoke-Quietly 'Linting scripts' { npx oxlint --deny-warnings }
        Invoke-Scenarios
        if ($LASTEXITCODE -ne 0) { Exit-Run $LASTEXITCODE }
    }

    $filter = if ($All -and $Long) { @() } else { '--filter', "TestCategory$(if ($All) { '!' })=Long" }
    if ($subject) {
        $classes = (Get-ChildItem -Path "Tests/$subject" -Filter *Tests.cs -Recurse -File).BaseName -replace '^', 'FullyQualifiedName~Tests.'
        $filter = '--filter', "TestCategory=Long&($($classes -join '|'))"
    }
    $trx = Join-Path $PSScriptRoot 'artifacts/tests.trx'
    Remove-Item -LiteralPath $trx -ErrorAction Ignore

    # The builds that tests start are over before profile-guided compiling would repay its cost.
    dotnet test Tests --no-build @filter --environment CASTACCEPTANCE_ALL=true --environment DOTNET_TieredPGO=0 --logger "trx;LogFileName=$trx"
    $count = ([xml] (Get-Content -LiteralPath $trx -Raw)).TestRun.ResultSummary.Counters
    Write-Host "$($count.passed) passed, $($count.failed) failed, $($count.total - $count.executed) skipped"
}

# A script shares its caller's environment and location, so both are put back afterwards.
$env:CASTACCEPTANCE_SCRIPT = $PID
$command = $env:CASTACCEPTANCE_COMMAND
if (-not $command) { $env:CASTACCEPTANCE_COMMAND = "& '$($PSCommandPath -replace "'", "''")'" }

Push-Location -LiteralPath $from
try {
    if ($All -or $Long) {
        Invoke-ProjectTests
    }
    elseif ($Pack) {
        if ($forwarded.Count -ne 1) { throw 'Name one folder for the packages: -Pack FOLDER' }
        & (Join-Path $PSScriptRoot 'Build/pack.ps1') -Folder $forwarded[0]
    }
    elseif ($forwarded -match '^--?assurance(:true)?$') {
        Invoke-Assurance
    }
    else {
        Build-Scenarios
        Switch-ToScenarios
    }
    Exit-Run $LASTEXITCODE
}
catch {
    Write-Host "The run stopped. $($_.Exception.GetBaseException().Message)"
    Exit-Run 2
}
finally {
    $env:CASTACCEPTANCE_SCRIPT = $null
    $env:CASTACCEPTANCE_COMMAND = $command
    Pop-Location
    if ($isUnattended -and -not $hasEnded) { [Environment]::Exit(130) }
}
