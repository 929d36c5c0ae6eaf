# Writes OUTPUT, a source file that names the commit of the checkout SOURCE. New results do not make it dirty.
set(commit unknown)
if(EXISTS ${SOURCE}/.git)
    execute_process(COMMAND git rev-parse --short=12 HEAD WORKING_DIRECTORY ${SOURCE}
                    RESULT_VARIABLE failed OUTPUT_VARIABLE head OUTPUT_STRIP_TRAILING_WHITESPACE ERROR_QUIET)
    if(NOT failed)
        execute_process(COMMAND git --no-optional-locks status --porcelain --untracked-files=no -- . :!results
                        WORKING_DIRECTORY ${SOURCE} OUTPUT_VARIABLE changes ERROR_QUIET)
        set(commit ${head})
        if(changes)
            string(APPEND commit -dirty)
        endif()
    endif()
endif()
file(CONFIGURE OUTPUT ${OUTPUT} CONTENT
     "namespace saddlebench::harness {\nconst char* commit() { return \"${commit}\"; }\n}\n")
