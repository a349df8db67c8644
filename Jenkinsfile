// A push runs the scenarios. Every half hour, the timer runs the scheduled check: see docs/assurance.md.
pipeline {
    agent any

    triggers {
        // In a multibranch project, only the primary branch keeps watch.
        cron(env.BRANCH_NAME && !env.BRANCH_IS_PRIMARY ? '' : 'H/30 * * * *')
        pollSCM('H/5 * * * *')
    }

    options {
        disableConcurrentBuilds()
        timeout(time: 25, unit: 'MINUTES')
        buildDiscarder(logRotator(daysToKeepStr: '14'))
    }

    parameters {
        booleanParam(name: 'ASSURANCE', defaultValue: false, description: 'Run the scheduled check now')
    }

    environment {
        HEADLESS = 'true'
    }

    stages {
        stage('Scenarios') {
            when { not { anyOf { triggeredBy 'TimerTrigger'; expression { params.ASSURANCE } } } }
            steps {
                runTests('')
            }
        }

        stage('Assurance') {
            when { anyOf { triggeredBy 'TimerTrigger'; expression { params.ASSURANCE } } }
            steps {
                withCredentials([
                    usernamePassword(
                        credentialsId: 'cast-smtp',
                        usernameVariable: 'CAST_Assurance__Smtp__User',
                        passwordVariable: 'CAST_Assurance__Smtp__Password'),
                    string(credentialsId: 'cast-ping-url', variable: 'CAST_Assurance__PingUrl'),
                ]) {
                    // The state lies outside the workspace, which a clean checkout would wipe.
                    withEnv(["CAST_Assurance__StateDirectory=${stateFolder()}"]) {
                        runTests('-Assurance')
                    }
                }
            }
        }
    }

    post {
        always {
            junit testResults: 'out/junit.xml', allowEmptyResults: true
            archiveArtifacts artifacts: 'out/**', excludes: '**/*.secrets.json', allowEmptyArchive: true
        }
    }
}

String stateFolder() {
    return "${isUnix() ? env.HOME : env.USERPROFILE}/.castacceptance/${env.JOB_NAME}"
}

void runTests(String flags) {
    dir('out') { deleteDir() }
    if (isUnix()) {
        sh "./run-tests.sh ${flags} -Results out"
    } else {
        bat "powershell -NoProfile -ExecutionPolicy Bypass -File run-tests.ps1 ${flags} -Results out"
    }
}
