# Under cmake-js this builds the addon; plain CMake builds only the core library, which needs no Node headers.
cmake_minimum_required(VERSION 3.18)
project(blockfit CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release)
endif()

# The rule of scripts/native-sources.cjs: every .cpp file in the folders of native/.
file(GLOB_RECURSE core_sources CONFIGURE_DEPENDS native/*.cpp)
set(binding_sources ${core_sources})
list(FILTER core_sources EXCLUDE REGEX "/native/binding/")
list(FILTER binding_sources INCLUDE REGEX "/native/binding/")

set(BLOCKFIT_SANITIZE "" CACHE STRING "Sanitizers to build with, such as address,undefined or thread")
if(BLOCKFIT_SANITIZE)
  # Unoptimised, as these builds run little code and optimising it would take longer.
  set(CMAKE_CXX_FLAGS_RELEASE "-O0 -g1 -D_GLIBCXX_ASSERTIONS")
  add_compile_options(-fsanitize=${BLOCKFIT_SANITIZE} -fno-sanitize-recover=all)
  # Otherwise Node's own, uninstrumented, copies of the standard library's inline functions would be used.
  add_link_options(-fsanitize=${BLOCKFIT_SANITIZE} -Wl,-Bsymbolic-functions)
endif()

find_package(Threads REQUIRED)
add_library(blockfit_core STATIC ${core_sources})
target_include_directories(blockfit_core PUBLIC native)
target_include_directories(blockfit_core SYSTEM PUBLIC native/vendor)
target_compile_definitions(blockfit_core PUBLIC EIGEN_MPL2_ONLY)
target_compile_options(blockfit_core PUBLIC -fno-math-errno -Wno-psabi)
target_link_libraries(blockfit_core PUBLIC Threads::Threads)

# Compiles a folder at a time, as scripts/native-sources.cjs does for the linter.
function(compile_by_folder target)
  set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
  # GCC takes the included sources for headers, and would warn of their file-local types.
  target_compile_options(${target} PRIVATE $<$<CXX_COMPILER_ID:GNU>:-Wno-subobject-linkage>)
  foreach(source ${ARGN})
    string(REGEX REPLACE ".*/native/([^/]+)/.*$" "\\1" folder ${source})
    set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${folder})
  endforeach()
endfunction()
compile_by_folder(blockfit_core ${core_sources})

if(CMAKE_JS_VERSION)
  add_library(blockfit SHARED ${binding_sources} ${CMAKE_JS_SRC})
  compile_by_folder(blockfit ${binding_sources})
  set_target_properties(blockfit PROPERTIES PREFIX "" SUFFIX ".node")
  target_include_directories(blockfit SYSTEM PRIVATE ${CMAKE_JS_INC})
  target_compile_definitions(blockfit PRIVATE NAPI_VERSION=8 NAPI_CPP_EXCEPTIONS NODE_API_SWALLOW_UNTHROWABLE_EXCEPTIONS)
  target_link_libraries(blockfit PRIVATE blockfit_core ${CMAKE_JS_LIB})
  if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
    target_link_options(blockfit PRIVATE -Wl,-z,nodelete)
  endif()
endif()
